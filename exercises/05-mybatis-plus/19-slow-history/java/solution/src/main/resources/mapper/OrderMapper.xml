<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN"
  "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="shop.OrderMapper">
  <resultMap id="order" type="Order">
    <id property="id" column="id"/>
    <result property="customer" column="customer"/>
    <collection property="lines" ofType="OrderLine">
      <id property="id" column="line_id"/>
      <result property="product" column="product"/>
    </collection>
  </resultMap>

  <select id="ordersOf" resultMap="order">
    SELECT o.id, o.customer, l.id AS line_id, l.product
    FROM orders o LEFT JOIN order_line l ON l.order_id = o.id
    WHERE o.customer = #{customer} ORDER BY o.id, l.id
  </select>
</mapper>
