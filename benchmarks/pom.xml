<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>curb</groupId>
    <artifactId>curb-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>curb-benchmarks</artifactId>
  <description>Curb measured beside its peers. Never shipped.</description>

  <properties>
    <!-- Allocation is counted in fully compiled code, and compiling takes the second core. -->
    <curb.testJvmFlags/>
    <curb.forks>1</curb.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-cluster</artifactId>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-fix</artifactId>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-history</artifactId>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-nasdaq</artifactId>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-web</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>exchange.core2</groupId>
      <artifactId>exchange-core</artifactId>
      <version>0.5.3</version>
      <!-- Its older Chronicle libraries would displace the journal's. -->
      <exclusions>
        <exclusion>
          <groupId>net.openhft</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.paritytrading.parity</groupId>
      <artifactId>parity-match</artifactId>
      <version>0.7.0</version>
    </dependency>
    <!-- exchange-core would bring an older one, which slf4j-nop does not fit. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The launcher rebuilds when a source is newer than this jar. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <mainClass>curb.benchmarks.Benchmarks</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
