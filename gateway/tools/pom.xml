<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>curb</groupId>
    <artifactId>curb-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>curb-tools</artifactId>
  <description>Console, scenario runner, load generator, demo and readers of market data.</description>

  <properties>
    <!-- These tests run side by side in one JVM. -->
    <curb.forks>1</curb.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-server</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
