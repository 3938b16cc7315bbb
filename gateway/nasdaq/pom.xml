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

  <artifactId>curb-nasdaq</artifactId>
  <description>Nasdaq's OUCH and ITCH protocols.</description>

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
      <scope>test</scope>
    </dependency>
    <!-- Others' readers of the same specifications, which share no code with ours. -->
    <dependency>
      <groupId>com.paritytrading.nassau</groupId>
      <artifactId>nassau-core</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.paritytrading.juncture</groupId>
      <artifactId>juncture-nasdaq</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
