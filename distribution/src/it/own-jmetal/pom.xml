<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>own-jmetal</artifactId>
  <version>1</version>
  <description>A project on jMetal 6.2 that imports the BOM and adds plug-ins ahead of its own jMetal.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.psokit</groupId>
        <artifactId>psokit-bom</artifactId>
        <version>@project.version@</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-eopso-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-dmpsorh-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-cbmpso-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-eipso-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-dmpso-perl-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-modular-pso-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-auto-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-algorithm</artifactId>
      <version>6.2</version>
    </dependency>
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-problem</artifactId>
      <version>6.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-cp</argument>
            <classpath/>
            <argument>org.example.OwnJmetal</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
