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

  <artifactId>psokit-cli</artifactId>
  <description>The psokit command.</description>

  <properties>
    <module.name>dev.psokit.cli</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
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
      <artifactId>psokit-modular-pso-plugin</artifactId>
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
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/psokit.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.psokit.cli.Main</mainClass>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <!-- The distribution carries each library's licence and notice in a folder of its own. -->
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/*NOTICE*</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- A report embeds one file of this large package. -->
                  <artifact>org.webjars.npm:echarts</artifact>
                  <includes>
                    <include>**/dist/echarts.min.js</include>
                    <include>**/LICENSE*</include>
                    <include>**/NOTICE</include>
                  </includes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
