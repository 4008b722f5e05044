shop.shipping-fee: 490
spring.cloud.openfeign.client.config.stock.read-timeout: 3000
resilience4j.circuitbreaker:
  configs:
    default:
      sliding-window-size: 4
  instances:
    stock:
      wait-duration-in-open-state: 1h
      ignore-exceptions:
        - feign.FeignException$NotFound
