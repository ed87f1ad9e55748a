<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotgas</groupId>
    <artifactId>hotgas-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hotgas-releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.hotgas.library</module>
    <module>org.hotgas.launcher</module>
    <module>org.hotgas.tools</module>
    <module>org.hotgas.tests</module>
    <module>org.hotgas.osgi.tests</module>
    <module>benchmark</module>
  </modules>
</project>
