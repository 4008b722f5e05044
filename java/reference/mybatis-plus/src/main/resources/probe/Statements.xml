<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="Statements">
  <sql id="columns">${t}.id, ${t}.name</sql>
  <sql id="from">FROM ${table} i <include refid="${filter}"/></sql>
  <sql id="cheap">WHERE i.price &lt; #{price}</sql>

  <select id="include" resultType="Item">
    SELECT <include refid="columns"><property name="t" value="i"/></include>
    <include refid="Statements.from">
      <property name="table" value="item"/>
      <property name="filter" value="cheap"/>
    </include>
  </select>

  <select id="bareIf" resultType="int">
    SELECT id FROM item WHERE
    <if test="name != null">name = #{name}</if>
    <if test="price != null">AND price = #{price}</if>
  </select>

  <select id="where" resultType="int">
    SELECT id FROM item
    <where>
      <if test="name != null and name != ''">and name = #{name}</if>
      <if test="price != null and price != ''">OR price <![CDATA[<=]]> #{price}</if>
      <!-- a comment is not SQL -->
      <if test="note != null">AND(note = #{note,jdbcType=VARCHAR})</if>
    </where>
    ORDER BY id
  </select>

  <select id="glued" resultType="int">
    SELECT id FROM item <where><if test="name != null">price IS NOT NULL</if><if test="price != null">AND id > 1</if></where>
  </select>

  <select id="choose" resultType="string">
    SELECT name FROM item
    <choose>
      <when test="name != null">WHERE name = #{name}</when>
      <when test="price gt 10">WHERE price = #{price}</when>
      <otherwise>WHERE note IS NULL</otherwise>
    </choose>
    ORDER BY id
  </select>

  <update id="set">
    UPDATE item
    <set>
      <if test="name != null">name = #{name} || id,</if>
      <if test="price != null">price = #{price},</if>
      <if test="note != null">note = #{note}</if>
    </set>
    WHERE id = 2
  </update>

  <insert id="trim">
    INSERT INTO item
    <trim prefix="(" suffix=")" suffixOverrides=",">
      <if test="name != null">name,</if>
      <if test="price != null">price,</if>
    </trim>
    <trim prefix="VALUES (" suffix=")" prefixOverrides="and |,">
      <if test="name != null">, #{name}</if>
      <if test="price != null">, #{price}</if>
    </trim>
  </insert>

  <select id="bind" resultType="int">
    <bind name="pattern" value="'%' + name + '%'"/>
    SELECT id FROM item WHERE name LIKE #{pattern} ORDER BY id
  </select>

  <select id="paste" resultType="int">SELECT id FROM item WHERE name = '${name}' ORDER BY id</select>
  <select id="quoted" resultType="int">SELECT id FROM item WHERE name LIKE '%#{name}%'</select>
  <delete id="delete">DELETE FROM item <where><if test="price != null">price = #{price}</if></where></delete>

  <select id="foreach" resultType="int">
    SELECT id FROM item WHERE id IN
    <foreach collection="ids" item="id" open="(" separator="," close=")">#{id}</foreach>
  </select>

  <select id="foreachNullable" resultType="int">
    SELECT id FROM item
    <where>
      <foreach collection="ids" item="id" index="i" nullable="true" separator="OR">
        <if test="id != null and id != 2">(id = #{id} AND #{i} >= ${i})</if>
      </foreach>
    </where>
    ORDER BY id
  </select>

  <select id="foreachMap" resultType="int">
    SELECT id FROM item WHERE
    <foreach collection="values" index="column" item="value" separator="AND">${column} = #{value}</foreach>
  </select>

  <select id="foreachNested" resultType="int">
    SELECT id FROM item WHERE
    <foreach collection="groups" item="group" separator="OR">
      id IN <foreach collection="group" item="id" open="(" separator="," close=")">#{id}</foreach>
    </foreach>
  </select>

  <select id="bindInLoop" resultType="int">
    SELECT id FROM item WHERE
    <foreach collection="ids" item="id" separator="OR"><bind name="next" value="id + 1"/>id = #{next}</foreach>
  </select>

  <insert id="insertAll">
    INSERT INTO item (name, price) VALUES
    <foreach collection="list" item="item" separator=",">(#{item.name}, #{item.price})</foreach>
  </insert>

  <insert id="insertKeyed" useGeneratedKeys="true" keyProperty="id">INSERT INTO item (name) VALUES (#{name})</insert>
  <insert id="insertUnkeyed">INSERT INTO item (name) VALUES (#{name})</insert>
  <select id="maps" resultType="map">SELECT name, note, created_at, price * 1.5 AS dear FROM item WHERE id = 2</select>
  <select id="emptyRow" resultType="Item">SELECT note FROM item WHERE id IN (1, 2) ORDER BY id</select>
  <select id="autoMapped" resultType="Part">SELECT id AS ID, item_id, name, 1 AS unknown FROM part</select>
  <select id="sameLabels" resultType="Part">SELECT * FROM item i JOIN part p ON p.item_id = i.id ORDER BY p.id</select>

  <resultMap id="renamed" type="Part">
    <id property="id" column="n"/>
    <result property="name" column="absent"/>
  </resultMap>
  <select id="renamed" resultMap="renamed">SELECT id AS n, id + 100 AS id, item_id, name FROM part</select>

  <resultMap id="kit" type="Kit">
    <id property="id" column="id"/>
    <result property="name" column="name"/>
  </resultMap>
  <resultMap id="part" type="Part">
    <id property="id" column="id"/>
    <result property="name" column="name"/>
  </resultMap>
  <sql id="joined">
    SELECT i.id, i.name, i.price, p.id AS p_id, p.name AS p_name FROM item i LEFT JOIN part p ON p.item_id = i.id
    ORDER BY p.id % 2, p.id, i.id
  </sql>

  <resultMap id="prefixed" type="Kit" extends="kit">
    <collection property="parts" resultMap="part" columnPrefix="p_"/>
  </resultMap>
  <select id="prefixed" resultMap="prefixed"><include refid="joined"/></select>

  <resultMap id="clashing" type="Kit" extends="kit">
    <collection property="parts" resultMap="part"/>
  </resultMap>
  <select id="clashing" resultMap="clashing">
    SELECT i.id, i.name, p.id, p.name FROM item i LEFT JOIN part p ON p.item_id = i.id ORDER BY i.id, p.id
  </select>

  <resultMap id="noIds" type="Kit">
    <result property="price" column="price"/>
    <collection property="parts" ofType="Part">
      <result property="name" column="p_name"/>
    </collection>
  </resultMap>
  <select id="noIds" resultMap="noIds"><include refid="joined"/></select>

  <resultMap id="automatic" type="Kit" autoMapping="true">
    <id property="id" column="id"/>
    <collection property="parts" ofType="Part" columnPrefix="p_" autoMapping="true"/>
  </resultMap>
  <select id="automatic" resultMap="automatic"><include refid="joined"/></select>

  <resultMap id="unkeyedAutomatic" type="Kit" autoMapping="true">
    <collection property="parts" resultMap="part" columnPrefix="p_"/>
  </resultMap>
  <select id="unkeyedAutomatic" resultMap="unkeyedAutomatic"><include refid="joined"/></select>

  <resultMap id="owned" type="Part">
    <id property="id" column="p_id"/>
    <association property="kit" javaType="Kit">
      <id property="id" column="id"/>
      <result property="name" column="name"/>
    </association>
  </resultMap>
  <select id="owned" resultMap="owned">
    SELECT p.id AS p_id, i.id, i.name FROM part p LEFT JOIN item i ON i.id = p.item_id ORDER BY p.id
  </select>

  <resultMap id="fetched" type="Kit">
    <collection property="parts" column="id" select="partsOf"/>
  </resultMap>
  <select id="fetched" resultMap="fetched">SELECT id, name FROM item ORDER BY id</select>
  <select id="partsOf" resultType="Part">SELECT id, name FROM part WHERE item_id = #{id} ORDER BY id</select>

  <resultMap id="fetchedOwner" type="Part">
    <association property="kit" column="item_id" select="kitById"/>
  </resultMap>
  <select id="fetchedOwner" resultMap="fetchedOwner">SELECT id, item_id FROM part ORDER BY id</select>
  <select id="kitById" resultMap="kit">SELECT id, name FROM item WHERE id = #{id}</select>

  <resultMap id="manyOwners" type="Part">
    <association property="kit" column="item_id" select="everyKit"/>
  </resultMap>
  <select id="manyOwners" resultMap="manyOwners">SELECT id, item_id FROM part ORDER BY id</select>
  <select id="everyKit" resultMap="kit">SELECT id, name FROM item</select>
</mapper>
