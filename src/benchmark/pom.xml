<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.drrim</groupId>
    <artifactId>drrim-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>drrim-benchmark</artifactId>
  <name>DR-RIM benchmark</name>
  <description>Times whole builds. A plain build only compiles and lints it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <attach.phase>none</attach.phase>
    <benchmark.repeats>3</benchmark.repeats>
    <benchmark.only>.*</benchmark.only>
    <benchmark.case533>none</benchmark.case533>
    <benchmark.earlier>none</benchmark.earlier>
    <benchmark.case2383>none</benchmark.case2383>
    <benchmark.case118>none</benchmark.case118>
    <benchmark.case24>none</benchmark.case24>
    <benchmark.oberrhein>none</benchmark.oberrhein>
    <benchmark.python>none</benchmark.python>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.drrim</groupId>
      <artifactId>drrim-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <!-- Only a run needs the native libraries, which are over 100 MB to download. -->
      <exclusions>
        <exclusion>
          <groupId>com.google.ortools</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>benchmark</id>
      <dependencies>
        <dependency>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-java</artifactId>
          <version>${ortools.version}</version>
        </dependency>
        <!-- So that the plugin is installed first. -->
        <dependency>
          <groupId>org.drrim</groupId>
          <artifactId>drrim-maven-plugin</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>install</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-Xmx4g</argument>
                    <argument>-Dmaven.home=${maven.home}</argument>
                    <argument>-Dmaven.repo.local=${settings.localRepository}</argument>
                    <argument>-Ddrrim.version=${project.version}</argument>
                    <argument>-Dortools.version=${ortools.version}</argument>
                    <argument>-Dbenchmark.repeats=${benchmark.repeats}</argument>
                    <argument>-Dbenchmark.only=${benchmark.only}</argument>
                    <argument>-Dbenchmark.case533=${benchmark.case533}</argument>
                    <argument>-Dbenchmark.earlier=${benchmark.earlier}</argument>
                    <argument>-Dbenchmark.case2383=${benchmark.case2383}</argument>
                    <argument>-Dbenchmark.case118=${benchmark.case118}</argument>
                    <argument>-Dbenchmark.case24=${benchmark.case24}</argument>
                    <argument>-Dbenchmark.oberrhein=${benchmark.oberrhein}</argument>
                    <argument>-Dbenchmark.python=${benchmark.python}</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.drrim.benchmark.Benchmark</argument>
                    <argument>${maven.multiModuleProjectDirectory}/sample-projects</argument>
                    <argument>${project.build.directory}/runs</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
