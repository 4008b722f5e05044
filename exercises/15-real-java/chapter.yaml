title: Real Java
summary: Four capstones as Maven projects, on real Spring Boot, MyBatis-Plus and Druid. They need a JDK and Maven.
language: java
