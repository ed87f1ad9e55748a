<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotgas</groupId>
    <artifactId>hotgas-features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../features</relativePath>
  </parent>
  <artifactId>org.hotgas.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <description>The p2 update site: target/repository, and the same as a zip.</description>
  <name>HotGas</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <id>licences</id>
            <phase>prepare-package</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/repository</outputDirectory>
              <resources>
                <resource><directory>.</directory><includes><include>THIRD-PARTY.txt</include></includes></resource>
                <resource><directory>../..</directory><includes><include>LICENSE</include><include>NOTICE</include></includes></resource>
                <resource><directory>../org.hotgas.dist/archive</directory><includes><include>Apache-2.0.txt</include></includes></resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
