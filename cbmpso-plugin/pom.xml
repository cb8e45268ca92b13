<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.psokit</groupId>
    <artifactId>psokit-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>psokit-cbmpso-plugin</artifactId>
  <description>CBMPSO as a jMetal algorithm.</description>

  <properties>
    <module.name>dev.psokit.cbmpso</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-contract</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-problems</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
