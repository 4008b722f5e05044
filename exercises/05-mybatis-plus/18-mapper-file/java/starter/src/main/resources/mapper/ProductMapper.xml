<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN"
  "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="shop.ProductMapper">
  <select id="search" resultType="Product">
    SELECT id, name, price, stock FROM products
    WHERE brand = #{brand}
    ORDER BY id
  </select>

  <update id="patch">
    UPDATE products
    SET price = #{price}, stock = #{stock}
    WHERE id = #{id}
  </update>
</mapper>
