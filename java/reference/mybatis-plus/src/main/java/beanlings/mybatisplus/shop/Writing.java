package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.Coupon;
import beanlings.mybatisplus.shop.Shop.CouponMapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.extension.service.IService;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import org.springframework.stereotype.Service;

class Writing {
    CouponMapper coupons;
    CouponService couponService;

    void lessons() {
        // #region insert
        Coupon coupon = new Coupon();
        coupon.setName("Spring sale");
        int rows = coupons.insert(coupon); // 1
        Long id = coupon.getId();          // the new key
        // #endregion
        // #region partial
        Coupon change = new Coupon();
        change.setId(7L);
        change.setMinTotal(80);
        coupons.updateById(change);
        // #endregion
        // #region update-wrapper
        coupons.update(new UpdateWrapper<Coupon>()
                .set("title", "Spring sale")
                .eq("id", 7));
        // #endregion
        // #region chain
        couponService.lambdaQuery().ge(Coupon::getMinTotal, 50).list();
        // #endregion
    }

    // #region service
    public interface CouponService extends IService<Coupon> {}

    @Service
    public static class CouponServiceImpl
            extends ServiceImpl<CouponMapper, Coupon>
            implements CouponService {}
    // #endregion
}
