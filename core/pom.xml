<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.exactsys</groupId>
    <artifactId>exactsys-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>exactsys-core</artifactId>
  <description>Fields, exact numbers and rounding formats</description>

  <properties>
    <coverage.lines>0.94</coverage.lines>
    <coverage.branches>0.94</coverage.branches>
    <mutationThreshold>90</mutationThreshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <version>1.16.0</version>
    </dependency>
  </dependencies>
</project>
