package shop;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Directory {
    private final DirectoryMapper mapper;

    public List<Customer> inCity(String city, String sort) {
        return mapper.inCity(city, sort);
    }
}
