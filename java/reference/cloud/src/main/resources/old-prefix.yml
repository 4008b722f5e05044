spring.cloud.gateway.routes:
  - { id: old, uri: "lb://echo", predicates: [Path=/old/**], filters: [StripPrefix=1] }
