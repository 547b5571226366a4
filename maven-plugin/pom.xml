<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kinegen</groupId>
    <artifactId>kinegen-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>kinegen-maven-plugin</artifactId>
  <description>Generates kernels in a Maven build</description>

  <properties>
    <module.name>dev.kinegen.maven</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kinegen</groupId>
      <artifactId>kinegen-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
