<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.drrim.it</groupId>
  <artifactId>shares-by-coordinates</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>user</module>
    <module>publisher</module>
    <module>neighbour</module>
  </modules>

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
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
