<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN"
  "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="shop.OrderMapper">
  <resultMap id="order" type="Order">
    <id property="id" column="id"/>
    <result property="customer" column="customer"/>
    <collection property="lines" column="id" select="linesOf"/>
  </resultMap>

  <select id="ordersOf" resultMap="order">
    SELECT id, customer FROM orders
    WHERE customer = #{customer} ORDER BY id
  </select>

  <select id="linesOf" resultType="OrderLine">
    SELECT id, product FROM order_line
    WHERE order_id = #{id} ORDER BY id
  </select>
</mapper>
