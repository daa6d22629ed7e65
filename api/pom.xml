<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>farkas-api</artifactId>
  <description>Programs, outcomes, the plug-in interfaces and the verifier</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-fraction</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing of the trusted core. docs/certificates.md has the command. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>dev.farkas.api.trusted.*</targetClasses>
              <targetTests>dev.farkas.api.*Test</targetTests>
              <mutationThreshold>90</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
              <threads>2</threads>
              <!-- A mutant that is only slow on a busy machine must not count as killed. -->
              <timeoutConstant>20000</timeoutConstant>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-Xmx512m</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.seeds.whenfixed=ALLOW</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
