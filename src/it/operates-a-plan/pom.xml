<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.drrim.it</groupId>
  <artifactId>operates-a-plan</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <properties>
    <drrim.sourceDirectory>@repository.root@/src/it/solves-a-study/src/main/drrim</drrim.sourceDirectory>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.drrim</groupId>
        <artifactId>drrim-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </build>
</project>
