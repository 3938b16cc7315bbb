<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>curb</groupId>
    <artifactId>curb-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>curb-matcher</artifactId>
  <description>Books and rules: a deterministic state machine with no threads and no I/O.</description>

  <properties>
    <!-- Allocation is counted in fully compiled code, and compiling takes the second core. -->
    <curb.testJvmFlags/>
    <curb.forks>1</curb.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-sbe-schemas</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>drills</id>
      <properties>
        <curb.testJvmFlags>-Dcurb.model.seeds=1500</curb.testJvmFlags>
      </properties>
    </profile>
  </profiles>
</project>
