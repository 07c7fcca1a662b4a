<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.drrim.samples</groupId>
  <artifactId>meds-33</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The study that a plain build solves. -Ddrrim.study=NAME selects another. -->
    <drrim.study>meds-33</drrim.study>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.drrim</groupId>
        <artifactId>drrim-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <configuration>
          <rules>
            <!-- The day's budget. -->
            <rule>
              <study>meds-33</study>
              <case>dr-rim</case>
              <metric>totalCost</metric>
              <maximum>13000</maximum>
            </rule>
            <!-- Protection costs at most 3 % more than the undefended plan. -->
            <rule>
              <study>meds-33</study>
              <case>dr-rim</case>
              <metric>totalCost</metric>
              <relativeTo>deterministic</relativeTo>
              <maximum>+3%</maximum>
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
