title: Real Java
summary: Three capstones as Maven projects, on real Spring Boot and MyBatis-Plus. They need a JDK and Maven.
language: java
