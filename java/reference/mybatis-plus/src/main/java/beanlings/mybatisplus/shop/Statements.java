package beanlings.mybatisplus.shop;

import java.util.List;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;

interface Statements {
    // #region select
    @Select("SELECT title FROM coupon WHERE min_total <= #{total}")
    List<String> usableFor(@Param("total") int total);
    // #endregion
}
