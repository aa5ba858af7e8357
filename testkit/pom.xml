<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pipelab</groupId>
    <artifactId>pipelab</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>testkit</artifactId>
  <description>The contracts that every plugin has to meet</description>

  <dependencies>
    <dependency>
      <groupId>org.pipelab</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
