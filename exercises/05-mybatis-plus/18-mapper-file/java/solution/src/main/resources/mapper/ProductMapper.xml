<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN"
  "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="shop.ProductMapper">
  <select id="search" resultType="Product">
    SELECT id, name, price, stock FROM products
    <where>
      <if test="brand != null">AND brand = #{brand}</if>
      <if test="maxStock != null">AND stock &lt;= #{maxStock}</if>
      <if test="categories.size() > 0">
        AND category IN
        <foreach collection="categories" item="c"
                 open="(" separator="," close=")">#{c}</foreach>
      </if>
    </where>
    <choose>
      <when test="sort == 'price'">ORDER BY price, id</when>
      <otherwise>ORDER BY id</otherwise>
    </choose>
  </select>

  <update id="patch">
    UPDATE products
    <set>
      <if test="price != null">price = #{price},</if>
      <if test="stock != null">stock = #{stock},</if>
    </set>
    WHERE id = #{id}
  </update>
</mapper>
