<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.exactsys</groupId>
    <artifactId>exactsys-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>exactsys-examples</artifactId>
  <description>The worked examples of the sources, checked against their printed figures</description>

  <dependencies>
    <dependency>
      <groupId>org.exactsys</groupId>
      <artifactId>exactsys-realization</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
