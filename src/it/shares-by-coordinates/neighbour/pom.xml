<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.drrim.it</groupId>
    <artifactId>shares-by-coordinates</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>neighbour</artifactId>
  <packaging>pom</packaging>

  <!-- Solved at the same time as the publisher, from the same inputs. -->
  <properties>
    <drrim.sourceDirectory>@repository.root@/src/it/solves-a-study/src/main/drrim</drrim.sourceDirectory>
  </properties>
</project>
