spring:
  datasource:
    dynamic:
      primary: east
      strict: true
      datasource:
        east:
          url: jdbc:sqlite:east
        west:
          url: jdbc:sqlite:west
