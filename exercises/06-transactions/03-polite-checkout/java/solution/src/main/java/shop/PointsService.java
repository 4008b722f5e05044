package shop;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class PointsService {
    private final Tables tables;

    public PointsService(Tables tables) {
        this.tables = tables;
    }

    @Transactional(propagation = Propagation.NESTED)
    public void award(String customer) {
        tables.insertPoints(customer);
        if (!tables.isMember(customer)) {
            throw new NotAMemberException(customer);
        }
    }
}
