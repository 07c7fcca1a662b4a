<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.drrim.it</groupId>
  <artifactId>shards-give-the-same-bytes</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <properties>
    <drrim.maxTotalCost>9000</drrim.maxTotalCost>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.drrim</groupId>
        <artifactId>drrim-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>solve</goal>
              <goal>package</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
