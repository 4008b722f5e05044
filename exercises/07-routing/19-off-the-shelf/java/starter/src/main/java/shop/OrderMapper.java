package shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Select;

@Mapper
@DS("replica")
public interface OrderMapper {
    @Select("SELECT count(*) FROM orders")
    int countOrders();
}
