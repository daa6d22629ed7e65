<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>farkas-engine</artifactId>
  <description>Discovery, wiring, pipelines and the Farkas entry point</description>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <exclusions>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>guava</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Guice's own choice of Guava is no named module. The exclusions hold no code. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <exclusions>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>listenablefuture</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.j2objc</groupId>
          <artifactId>j2objc-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
