package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.*;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

final class Statements {
    interface LedgerMapper {
        @Select("SELECT o.id AS order_id, p.amount FROM orders o LEFT JOIN payments p ON p.order_id = o.id")
        Page<Map<String, Object>> rows(Page<Map<String, Object>> page);
    }

    interface CouponReports {
        // #region select
        @Select("SELECT title FROM coupon WHERE min_total <= #{total}")
        List<String> usableFor(@Param("total") int total);
        // #endregion
    }

    interface CustomerMapper {
        // #region directory
        @Select("SELECT * FROM customers WHERE home_city = #{city}"
                + " ORDER BY ${column}")
        List<Customer> inCity(@Param("city") String city,
                @Param("column") String column);

        @Update("UPDATE customers SET home_city = #{to}"
                + " WHERE home_city = #{from}")
        int renameCity(@Param("from") String from, @Param("to") String to);
        // #endregion
    }

    // #region xml-mapper
    interface ProductMapper {
        List<Product> search(Search search);

        int patch(Product product);
    }

    record Search(String brand, Integer maxStock,
            List<String> categories, String sort) {}
    // #endregion

    // #region order-mapper
    interface OrderMapper {
        List<Order> ordersOf(@Param("customer") String customer);
    }
    // #endregion
}
