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

  <artifactId>psokit-benchmarks</artifactId>
  <description>JMH benchmarks of the optimisers and the functions.</description>

  <properties>
    <module.name>dev.psokit.benchmarks</module.name>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-experiments</artifactId>
    </dependency>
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
      <artifactId>psokit-baselines-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.psokit</groupId>
      <artifactId>psokit-auto-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
