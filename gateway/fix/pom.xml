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

  <artifactId>curb-fix</artifactId>
  <description>The FIX acceptor and router, which are ordinary clients of the gateway.</description>

  <properties>
    <quickfixj.version>2.3.1</quickfixj.version>
    <!-- These tests run side by side in one JVM. -->
    <curb.forks>1</curb.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quickfixj</groupId>
      <artifactId>quickfixj-core</artifactId>
      <version>${quickfixj.version}</version>
    </dependency>
    <!-- QuickFIX/J would bring an older one, which slf4j-nop does not fit. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.17</version>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-server</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.paritytrading.philadelphia</groupId>
      <artifactId>philadelphia-core</artifactId>
      <version>2.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>curb</groupId>
      <artifactId>curb-test-support</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Our dictionaries are QuickFIX/J's, with src/main/xslt/curb-tags.xsl applied; and for members, spoken.xsl. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifact>org.quickfixj:quickfixj-core:${quickfixj.version}</artifact>
              <includes>FIX42.xml,FIX44.xml,FIX50SP2.xml,FIXT11.xml</includes>
              <outputDirectory>${project.build.directory}/quickfixj</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>xml-maven-plugin</artifactId>
        <version>1.1.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>transform</goal>
            </goals>
            <configuration>
              <transformationSets>
                <transformationSet>
                  <dir>${project.build.directory}/quickfixj</dir>
                  <stylesheet>${project.basedir}/src/main/xslt/curb-tags.xsl</stylesheet>
                  <outputDir>${project.build.outputDirectory}/curb/fix</outputDir>
                </transformationSet>
                <transformationSet>
                  <dir>${project.build.outputDirectory}/curb/fix</dir>
                  <includes>
                    <include>*.xml</include>
                  </includes>
                  <stylesheet>${project.basedir}/src/main/xslt/spoken.xsl</stylesheet>
                  <outputDir>${project.build.outputDirectory}/curb/fix/spoken</outputDir>
                </transformationSet>
              </transformationSets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
