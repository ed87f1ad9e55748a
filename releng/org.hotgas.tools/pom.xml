<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotgas</groupId>
    <artifactId>hotgas-releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.hotgas.tools</artifactId>

  <dependencies>
    <dependency><groupId>org.hotgas</groupId><artifactId>org.hotgas.library</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src</directory>
        <includes><include>**/*.txt</include></includes>
      </resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <!-- Rewrites air11.xml; docs/built-in-air.md has the command. -->
      <id>derive-air</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>org.hotgas.tools.DeriveAir</mainClass>
                  <arguments>
                    <argument>${project.basedir}/../../bundles/org.hotgas.data/src/org/hotgas/data/internal/air11.xml</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Rewrites screened-coulomb.txt; docs/electrons.md has the command. -->
      <id>derive-debye</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>org.hotgas.tools.DeriveDebye</mainClass>
                  <arguments>
                    <argument>${project.basedir}/../../bundles/org.hotgas.transport/src/org/hotgas/transport/internal/screened-coulomb.txt</argument>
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
