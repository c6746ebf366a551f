<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ulsync</groupId>
    <artifactId>ulsync-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ulsync-steps</artifactId>
  <description>Step definitions, the runner and the shipped suite</description>

  <dependencies>
    <dependency>
      <groupId>io.ulsync</groupId>
      <artifactId>ulsync-drivers</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ulsync</groupId>
      <artifactId>ulsync-radio</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ulsync</groupId>
      <artifactId>ulsync-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-picocontainer</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-junit-platform-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../features</directory>
        <targetPath>io/ulsync/features</targetPath>
      </resource>
    </resources>
  </build>
</project>
