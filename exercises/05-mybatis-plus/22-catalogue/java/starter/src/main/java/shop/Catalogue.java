package shop;

import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Catalogue {
    private final Products products;

    public Long add(String name, int unitPrice) {
        return null;
    }

    public boolean reprice(long id, int unitPrice) {
        return false;
    }

    public boolean retire(long id) {
        return false;
    }

    public Page<Product> page(String keyword, long current, long size) {
        return new Page<>(current, size);
    }
}
