mybatis-plus:
  type-aliases-package: shop
