<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.drrim</groupId>
    <artifactId>drrim-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>drrim-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>DR-RIM Maven Plugin</name>
  <description>Solves, gates and shares studies of radial power, gas and heat systems.</description>

  <prerequisites>
    <maven>${oldest.maven}</maven>
  </prerequisites>

  <properties>
    <oldest.maven>3.8.7</oldest.maven>
    <newer.maven>3.9.16</newer.maven>
    <plugin-tools.version>3.16.0</plugin-tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.drrim</groupId>
      <artifactId>drrim-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${oldest.maven}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${oldest.maven}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>drrim</goalPrefix>
          <helpPackageName>org.drrim.maven</helpPackageName>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
          <!-- Only this module has mojos, and reading every dependency for more takes seconds. -->
          <mojoDependencies>
            <mojoDependency>org.drrim:drrim-maven-plugin</mojoDependency>
          </mojoDependencies>
        </configuration>
        <executions>
          <execution>
            <id>help</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <!-- A mojo's comments are its help text, and it has no callers to inform. -->
            <doclint>all,-missing</doclint>
            <sourceFileExcludes>**/HelpMojo.java</sourceFileExcludes>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Real builds: the projects in src/it, and the sample projects. -Dinvoker.test=NAME runs one.
         The samples, and each project with a selector.groovy, run only with -Pslow. -->
    <profile>
      <id>builds</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <invoker.skip>${skipTests}</invoker.skip>
        <drrim.test.otherJdk>${java.home}</drrim.test.otherJdk>
        <repository.root>${project.basedir}/..</repository.root>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <localRepositoryPath>${project.build.directory}/local-repo</localRepositoryPath>
              <settingsFile>${repository.root}/src/it/settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m</mavenOpts>
              <parallelThreads>2</parallelThreads>
              <failIfNoProjects>false</failIfNoProjects>
              <streamLogsOnFailures>true</streamLogsOnFailures>
              <timeoutInSeconds>300</timeoutInSeconds>
            </configuration>
            <executions>
              <execution>
                <id>behaviours</id>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <projectsDirectory>${repository.root}/src/it</projectsDirectory>
                  <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
                  <goals>
                    <goal>verify</goal>
                  </goals>
                  <postBuildHookScript>verify</postBuildHookScript>
                  <scriptVariables>
                    <repositoryRoot>${repository.root}</repositoryRoot>
                    <pluginVersion>${project.version}</pluginVersion>
                    <mavenHome>${maven.home}</mavenHome>
                    <testSettings>${project.build.directory}/it/interpolated-settings.xml</testSettings>
                    <newerMaven>${newer.maven}</newerMaven>
                    <ortoolsVersion>${ortools.version}</ortoolsVersion>
                    <skipSlowBuilds>${skipSlowBuilds}</skipSlowBuilds>
                    <otherJdk>${drrim.test.otherJdk}</otherJdk>
                  </scriptVariables>
                  <extraArtifacts>
                    <extraArtifact>org.apache.maven:apache-maven:${newer.maven}:zip:bin</extraArtifact>
                  </extraArtifacts>
                </configuration>
              </execution>
              <execution>
                <id>validate-samples</id>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <projectsDirectory>${repository.root}/sample-projects</projectsDirectory>
                  <cloneProjectsTo>${project.build.directory}/samples-validated</cloneProjectsTo>
                  <skipInvocation>${skipSlowBuilds}</skipInvocation>
                  <!-- The others solve all their studies below. -->
                  <pomIncludes>
                    <pomInclude>meds-*/pom.xml</pomInclude>
                  </pomIncludes>
                  <goals>
                    <goal>drrim:validate</goal>
                  </goals>
                  <properties>
                    <drrim.study>*</drrim.study>
                  </properties>
                </configuration>
              </execution>
              <execution>
                <id>solve-samples</id>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <projectsDirectory>${repository.root}/sample-projects</projectsDirectory>
                  <cloneProjectsTo>${project.build.directory}/samples-solved</cloneProjectsTo>
                  <skipInvocation>${skipSlowBuilds}</skipInvocation>
                  <!-- The samples that are too slow to solve in every build. -->
                  <pomExcludes>
                    <pomExclude>meds-123/pom.xml</pomExclude>
                  </pomExcludes>
                  <goals>
                    <goal>verify</goal>
                  </goals>
                  <mavenOpts>-XX:+UseSerialGC -Xmx512m</mavenOpts>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Each of these switches off the profile above. -->
    <profile>
      <id>demo</id>
    </profile>
    <profile>
      <id>no-tests</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
          <value>true</value>
        </property>
      </activation>
    </profile>
  </profiles>
</project>
