<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="CouponMapper">
  <!-- #region coupons -->
  <select id="find" resultType="Coupon">
    SELECT * FROM coupon
    <where>
      <if test="name != null">AND title = #{name}</if>
      <if test="ids.size() > 0">
        AND id IN
        <foreach collection="ids" item="id"
                 open="(" separator="," close=")">#{id}</foreach>
      </if>
    </where>
    <choose>
      <when test="sort == 'title'">ORDER BY title</when>
      <otherwise>ORDER BY id</otherwise>
    </choose>
  </select>
  <!-- #endregion -->

  <!-- #region campaigns -->
  <resultMap id="campaign" type="Campaign">
    <id property="id" column="id"/>
    <result property="name" column="name"/>
    <collection property="coupons" ofType="Coupon">
      <id property="id" column="coupon_id"/>
      <result property="name" column="title"/>
    </collection>
  </resultMap>

  <select id="campaigns" resultMap="campaign">
    SELECT a.id, a.name, c.id AS coupon_id, c.title
    FROM campaign a LEFT JOIN coupon c ON c.campaign_id = a.id
  </select>
  <!-- #endregion -->
</mapper>
