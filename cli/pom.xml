<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.psokit</groupId>
    <artifactId>psokit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>psokit-cli</artifactId>
  <description>The psokit command.</description>

  <properties>
    <module.name>dev.psokit.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-experiments</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-eopso-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-dmpsorh-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-cbmpso-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-eipso-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-dmpso-perl-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-baselines-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-auto-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
