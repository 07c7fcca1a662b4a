<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.drrim.it</groupId>
    <artifactId>shares-by-coordinates</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>user</artifactId>
  <packaging>pom</packaging>

  <!-- Only to have the publisher built first. -->
  <dependencies>
    <dependency>
      <groupId>org.drrim.it</groupId>
      <artifactId>publisher</artifactId>
      <version>1.0</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
