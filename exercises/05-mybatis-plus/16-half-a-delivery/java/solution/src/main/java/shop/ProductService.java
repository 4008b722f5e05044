package shop;

import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class ProductService extends ServiceImpl<ProductMapper, Product> {
    public List<Product> soldOut() {
        return lambdaQuery().eq(Product::getStock, 0).orderByAsc(Product::getName).list();
    }
}
