<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>farkas-formats</artifactId>
  <description>Reading and writing files</description>

  <properties>
    <!-- Read by the Javadoc plug-in. -->
    <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-linalg</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
