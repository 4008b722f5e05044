shop:
  mail:
    from-address: orders@shop.example
    bcc:
      - archive@shop.example
      - audit@shop.example
    retry:
      max-attempts: 5
    servers:
      - host: smtp.shop.example
        port: 587
      - host: backup.shop.example
