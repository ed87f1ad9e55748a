<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>command-line</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <files>
    <file><source>archive/hotgas</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>archive/hotgas.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>dos</lineEnding></file>
    <file><source>archive/THIRD-PARTY.txt</source></file>
    <file><source>archive/Apache-2.0.txt</source></file>
    <file><source>../../LICENSE</source></file>
    <file><source>../../NOTICE</source></file>
    <file><source>../../README.md</source></file>
    <file><source>../org.hotgas.launcher/target/hotgas.jar</source></file>
  </files>
  <fileSets>
    <fileSet><directory>../org.hotgas.launcher/target/lib</directory><outputDirectory>lib</outputDirectory></fileSet>
    <fileSet>
      <directory>../../docs</directory>
      <outputDirectory>docs</outputDirectory>
      <excludes><exclude>**/target/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
