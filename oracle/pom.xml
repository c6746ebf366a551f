<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ulsync</groupId>
    <artifactId>ulsync-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ulsync-oracle</artifactId>
  <description>Plans, traces, rules and verdicts</description>

  <profiles>
    <!-- Mutation testing, which ci/mutation runs. -->
    <profile>
      <id>mutation</id>
      <properties>
        <!-- Whatever judges or evaluates. The list is on one line, because PIT keeps the spaces in it. -->
        <targetClasses>io.ulsync.oracle.evaluation.*,io.ulsync.oracle.evidence.*,io.ulsync.oracle.call.*,io.ulsync.oracle.internal.*,io.ulsync.oracle.*Judge,io.ulsync.oracle.*Judge$*,io.ulsync.oracle.*Loop,io.ulsync.oracle.*Loop$*,io.ulsync.oracle.ss.Window*,io.ulsync.oracle.ss.Latencies*,io.ulsync.oracle.ss.SlotFindings*,io.ulsync.oracle.ss.CallCoverage*,io.ulsync.oracle.ss.Air*,io.ulsync.oracle.fdd.FddPlan*</targetClasses>
        <mutationThreshold>90</mutationThreshold>
      </properties>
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
              <targetTests>io.ulsync.oracle.*</targetTests>
              <outputFormats>HTML,CSV</outputFormats>
              <!-- A mutant that loops is stopped this many milliseconds after its test is due to end. -->
              <timeoutConstant>1000</timeoutConstant>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
              </jvmArgs>
              <!-- Allure and jqwik would start anew for every run of every test. No property tests a judge. -->
              <classpathDependencyExcludes>
                <exclude>io.qameta.allure:allure-junit5</exclude>
                <exclude>io.qameta.allure:allure-junit-platform</exclude>
                <exclude>net.jqwik:jqwik-engine</exclude>
              </classpathDependencyExcludes>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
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
