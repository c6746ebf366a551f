<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ulsync</groupId>
    <artifactId>ulsync-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ulsync-example-checks</artifactId>
  <packaging>pom</packaging>
  <description>Holds the stand-alone example project to the same Spotless and Checkstyle rules</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <sourceDirectory>extension/src/main/java</sourceDirectory>
    <testSourceDirectory>extension/src/test/java</testSourceDirectory>
  </build>
</project>
