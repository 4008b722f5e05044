package shop;

import org.springframework.stereotype.Service;

@Service
public class Till {
    public int amountDue(int total) {
        return total;
    }
}
