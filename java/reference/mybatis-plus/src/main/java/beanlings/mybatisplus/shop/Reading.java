package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.Coupon;
import beanlings.mybatisplus.shop.Shop.CouponMapper;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import java.util.List;

class Reading {
    CouponMapper coupons;

    void lessons(Integer least) {
        // #region first-wrapper
        List<String> titles = coupons.selectObjs(new QueryWrapper<Coupon>()
                .select("title")
                .eq("min_total", 50)
                .orderByDesc("id")
                .last("LIMIT 3"));
        // #endregion
        // #region nesting
        new QueryWrapper<Coupon>()
                .eq("owner", "Ada")
                .and(w -> w.isNull("min_total").or().le("min_total", 50));
        // #endregion
        // #region lambda
        var query = new LambdaQueryWrapper<Coupon>()
                .ge(least != null, Coupon::getMinTotal, least);
        // #endregion
        // #region page
        Page<Coupon> page = coupons.selectPage(
                new Page<>(3, 10), query.orderByAsc(Coupon::getId));
        // #endregion
    }
}
