<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kinegen</groupId>
    <artifactId>kinegen-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>kinegen-generated</artifactId>
  <description>The kernels of the shipped arms</description>

  <properties>
    <module.name>dev.kinegen.generated</module.name>
    <spotless.check.skip>true</spotless.check.skip>
    <spotless.apply.skip>true</spotless.apply.skip>
    <checkstyle.skip>true</checkstyle.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kinegen</groupId>
      <artifactId>kinegen-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
