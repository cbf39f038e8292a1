<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.piola</groupId>
    <artifactId>piola-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>piola-validation</artifactId>
  <description>Cases with known answers.</description>

  <dependencies>
    <dependency>
      <groupId>org.piola</groupId>
      <artifactId>piola-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.piola</groupId>
      <artifactId>piola-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.piola</groupId>
      <artifactId>piola-harness</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <!-- Commons CSV's classes carry these annotations, and javac warns if it cannot find them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Studies run the example case files, from any directory. -->
      <resource>
        <directory>../examples</directory>
        <targetPath>org/piola/validation/published</targetPath>
        <includes>
          <include>*.toml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
