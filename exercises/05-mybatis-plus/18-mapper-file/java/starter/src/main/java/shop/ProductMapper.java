package shop;

import java.util.List;
import org.apache.ibatis.annotations.Mapper;

@Mapper
public interface ProductMapper {
    List<Product> search(Search search);

    int patch(Product product);
}
