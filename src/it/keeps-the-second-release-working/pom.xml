<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Made up: the name under which others would find this project. -->
  <groupId>studies</groupId>
  <artifactId>example</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.drrim</groupId>
        <artifactId>drrim-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <!-- mvn verify fails where a result breaks a rule. -->
          <rules>
            <rule>
              <case>dr-rim</case>
              <metric>totalCost</metric>
              <!-- Made up: a little above the first cost, 5180.96. Put your budget here. -->
              <maximum>5450</maximum>
            </rule>
          </rules>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>solve</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
