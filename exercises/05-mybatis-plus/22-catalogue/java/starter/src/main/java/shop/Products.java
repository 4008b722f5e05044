package shop;

import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import org.springframework.stereotype.Service;

@Service
public class Products extends ServiceImpl<ProductMapper, Product> {}
