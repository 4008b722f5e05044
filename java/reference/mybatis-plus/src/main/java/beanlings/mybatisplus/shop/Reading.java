package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.*;
import beanlings.mybatisplus.shop.Statements.LedgerMapper;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import java.util.List;
import java.util.Map;

class Reading {
    CouponMapper coupons;
    BaseMapper<Customer> customers;
    BaseMapper<Product> products;
    BaseMapper<Order> orders;
    LedgerMapper ledger;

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

    // #region help-desk
    List<Customer> inCity(String city) {
        return customers.selectByMap(Map.of("home_city", city));
    }

    Customer byPhone(String phone) {
        return customers.selectOne(new QueryWrapper<Customer>()
                .eq("phone", phone).orderByDesc("id").last("LIMIT 1"));
    }
    // #endregion

    // #region window
    List<Product> priced(int low, int high) {
        return products.selectList(new QueryWrapper<Product>()
                .between("price", low, high)
                .orderByDesc("price").orderByAsc("name"));
    }

    List<String> bigCategories(int least) {
        return products.selectObjs(new QueryWrapper<Product>()
                .select("category").groupBy("category")
                .having("COUNT(*) >= {0}", least).orderByAsc("category"));
    }
    // #endregion

    List<Order> search(String customer, String text) {
        // #region own-orders
        return orders.selectList(new QueryWrapper<Order>()
                .eq("customer", customer)
                .and(w -> w.like("item", text).or().like("address", text)));
        // #endregion
    }

    List<Product> portal(List<String> brands, String keyword, Integer maxPrice, List<String> categories) {
        // #region portal
        if (brands.isEmpty()) {
            return List.of();
        }
        return products.selectList(new LambdaQueryWrapper<Product>()
                .in(Product::getBrand, brands)
                .like(keyword != null, Product::getName, keyword)
                .le(maxPrice != null, Product::getPrice, maxPrice)
                .in(!categories.isEmpty(), Product::getCategory, categories));
        // #endregion
    }

    Page<Map<String, Object>> ledger(int current, int size) {
        // #region ledger
        Page<Map<String, Object>> page = new Page<>(current, size);
        page.setOptimizeJoinOfCountSql(false);
        return ledger.rows(page);
        // #endregion
    }
}
