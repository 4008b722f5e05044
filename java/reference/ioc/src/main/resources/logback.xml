<!-- Many scenarios fail on purpose. What they throw is recorded, not logged. -->
<configuration>
  <root level="OFF"/>
</configuration>
