package shop;

import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Select;

// SQL of our own. A later lesson explains this annotation.
@Mapper
public interface LedgerMapper {
    @Select("""
            SELECT o.id AS order_id, p.amount
            FROM orders o LEFT JOIN payments p ON p.order_id = o.id
            ORDER BY o.id, p.id""")
    Page<LedgerRow> rows(Page<LedgerRow> page);
}
