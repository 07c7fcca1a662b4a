<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.drrim.samples</groupId>
  <artifactId>meds-69</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The study that a plain build solves. -Ddrrim.study=NAME selects another. -->
    <drrim.study>meds-69</drrim.study>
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
              <study>meds-69</study>
              <case>dr-rim</case>
              <metric>totalCost</metric>
              <maximum>14600</maximum>
            </rule>
            <!-- The plan sheds next to nothing on the test days. -->
            <rule>
              <study>meds-69</study>
              <case>dr-rim</case>
              <metric>testPowerShed</metric>
              <maximum>0.01</maximum>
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
