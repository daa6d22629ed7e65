<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>farkas-linalg</artifactId>
  <description>Integer and floating-point kernels, factorisations and exact solves</description>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-api</artifactId>
    </dependency>
  </dependencies>
</project>
