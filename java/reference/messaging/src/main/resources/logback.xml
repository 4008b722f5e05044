<!-- The scenarios fail on purpose, and the libraries would log each failure with its stack. -->
<configuration>
  <root level="OFF"/>
</configuration>
