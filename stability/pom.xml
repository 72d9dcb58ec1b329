<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.exactsys</groupId>
    <artifactId>exactsys-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>exactsys-stability</artifactId>
  <description>Root counts, verdicts, and the tables of Jury and Routh</description>

  <properties>
    <coverage.lines>0.94</coverage.lines>
    <coverage.branches>0.92</coverage.branches>
    <mutationThreshold>90</mutationThreshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.exactsys</groupId>
      <artifactId>exactsys-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The floating-point stages again, as on a processor without fused multiply-add. -->
          <execution>
            <id>without-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Xmx256m -XX:+IgnoreUnrecognizedVMOptions -XX:-UseFMA</argLine>
              <includes>
                <include>**/count/*Test.java</include>
                <include>**/matrix/*Test.java</include>
              </includes>
              <reportNameSuffix>without-fma</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
