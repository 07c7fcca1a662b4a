<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.drrim.it</groupId>
  <artifactId>east</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <!-- The study reads the tables of solves-a-study, so it stays beside them. -->
  <properties>
    <drrim.sourceDirectory>@repository.root@/src/it/solves-with-highs/studies</drrim.sourceDirectory>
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
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
