<?xml version="1.0" encoding="UTF-8"?>
<!-- For an IDE. The grader compiles these sources itself, against the libraries of the exercise that it grades. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>beanlings</groupId>
    <artifactId>course</artifactId>
    <version>1</version>
    <relativePath>../course/pom.xml</relativePath>
  </parent>

  <artifactId>runner</artifactId>
</project>
