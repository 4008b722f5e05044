package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.*;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.conditions.update.LambdaUpdateWrapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.baomidou.mybatisplus.extension.service.IService;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import java.util.List;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.stereotype.Service;

class Writing {
    CouponMapper coupons;
    BaseMapper<Order> orders;
    BaseMapper<OrderLine> lines;
    BaseMapper<Customer> customers;
    BaseMapper<Product> products;
    IService<Product> productService;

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
    }

    Integer place(Order order, List<String> products) {
        // #region place
        orders.insert(order);
        for (String product : products) {
            OrderLine line = new OrderLine();
            line.setOrderId(order.getId());
            line.setProduct(product);
            lines.insert(line);
        }
        return order.getId();
        // #endregion
    }

    void removePhone(long id) {
        // #region remove-phone
        customers.update(new UpdateWrapper<Customer>()
                .set("phone", null).eq("id", id));
        // #endregion
    }

    // #region carts
    void clear(String customer) {
        if (customer == null) {
            return;
        }
        lines.delete(new QueryWrapper<OrderLine>().eq("customer", customer));
    }
    // #endregion

    void restock(int id, int amount) {
        // #region restock
        products.update(new Product(), new LambdaUpdateWrapper<Product>()
                .setIncrBy(Product::getStock, amount)
                .eq(Product::getId, id));
        // #endregion
    }

    boolean take(int id, int amount) {
        // #region retry
        for (int attempt = 1; attempt <= 3; attempt++) {
            Product product = products.selectById(id);
            if (product == null || product.getStock() < amount) {
                return false;
            }
            product.setStock(product.getStock() - amount);
            if (products.updateById(product) == 1) {
                return true;
            }
        }
        throw new OptimisticLockingFailureException("Product " + id);
        // #endregion
    }

    // #region service
    public interface CouponService extends IService<Coupon> {}

    @Service
    public static class CouponServiceImpl
            extends ServiceImpl<CouponMapper, Coupon>
            implements CouponService {}
    // #endregion

    void importAll(List<Product> delivery) {
        // #region import
        productService.saveBatch(delivery);
        ImportLog log = new ImportLog();
        log.setProducts(delivery.size());
        log.insert();
        // #endregion
    }

    // #region catalogue
    Page<Product> page(String keyword, int current, int size) {
        return productService.lambdaQuery()
                .like(keyword != null, Product::getName, keyword)
                .orderByAsc(Product::getPrice).orderByAsc(Product::getId)
                .page(new Page<>(current, size));
    }
    // #endregion
}
