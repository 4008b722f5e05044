spring.cloud.gateway.server.webflux:
  default-filters:
    - AddResponseHeader=X-Via, gateway
    - RemoveRequestHeader=X-Drop
  routes:
    - { id: strip, uri: "lb://echo", predicates: [Path=/strip/**], filters: [StripPrefix=2] }
    - { id: bare, uri: "lb://echo", predicates: [Path=/bare/**], filters: [StripPrefix] }
    - { id: several, uri: "lb://echo", predicates: ["Path=/one/*, /two/{id}, /exact"] }
    - { id: strict, uri: "lb://echo", predicates: ["Path=/strict,false"] }
    - { id: method, uri: "lb://echo", predicates: [Path=/method, "Method=GET,POST"] }
    - { id: header, uri: "lb://echo", predicates: [Path=/header, "Header=X-Beta, yes|on"] }
    - { id: any-header, uri: "lb://echo", predicates: [Path=/header, Header=X-Any] }
    - { id: query, uri: "lb://echo", predicates: [Path=/query, 'Query=v, \d+'] }
    - { id: any-query, uri: "lb://echo", predicates: [Path=/query, Query=debug] }
    - { id: rewrite, uri: "lb://echo", predicates: [Path=/rewrite/**], filters: ['RewritePath=/rewrite/(?<rest>.*), /v2/$\{rest}'] }
    - { id: numbered, uri: "lb://echo", predicates: [Path=/numbered/**], filters: ["RewritePath=/numbered(.*), /n$1"] }
    - { id: set, uri: "lb://echo", predicates: ["Path=/set/{id}"], filters: ["SetPath=/items/{id}/detail"] }
    - { id: prefix, uri: "lb://echo", predicates: [Path=/prefix/**], filters: [StripPrefix=1, PrefixPath=/v1] }
    - id: headers
      uri: lb://echo
      predicates: ["Path=/headers/{id}"]
      filters: ["AddRequestHeader=X-Add, item-{id}", "SetRequestHeader=X-Set, gateway"]
    - { id: wide, uri: "lb://echo", predicates: [Path=/shadow/**], filters: [PrefixPath=/wide] }
    - { id: shadowed, uri: "lb://echo", predicates: [Path=/shadow/narrow], filters: [PrefixPath=/narrow] }
    - { id: later, uri: "lb://echo", predicates: [Path=/ordered/**], filters: [PrefixPath=/wide] }
    - { id: sooner, order: -1, uri: "lb://echo", predicates: [Path=/ordered/narrow], filters: [PrefixPath=/narrow] }
    - id: long
      uri: lb://echo
      predicates:
        - { name: Path, args: { pattern: /long/** } }
        - { name: Header, args: { header: X-Long, regexp: '\d' } }
        - { name: Method, args: { methods: GET } }
      filters:
        - { name: StripPrefix, args: { parts: 2 } }
    - { id: uri-path, uri: "lb://echo/ignored", predicates: [Path=/uri-path/**] }
    - { id: interleaved, uri: "lb://echo", predicates: [Path=/interleaved], filters: ["AddRequestHeader=X-Drop, first", "AddRequestHeader=X-Drop, second"] }
    - { id: dead, uri: "lb://dead", predicates: [Path=/dead] }
    - { id: missing, uri: "lb://missing", predicates: [Path=/missing] }
