<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>triangle-cuts</artifactId>
  <version>1.0</version>
  <description>A Farkas plug-in, built apart from Farkas</description>

  <properties>
    <farkas.version>0.1.0</farkas.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-api</artifactId>
      <version>${farkas.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-testkit</artifactId>
      <version>${farkas.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>farkas-solver-branch</artifactId>
      <version>${farkas.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- Maven 3.8's default plug-ins predate Java 17 and the JUnit Platform. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <properties>
            <configurationParameters>
              jqwik.database = target/jqwik-database
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
