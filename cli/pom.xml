<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>farkas-cli</artifactId>
  <description>The farkas command</description>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-all</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
