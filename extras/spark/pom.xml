<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.goalpost</groupId>
  <artifactId>goalpost-spark</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <description>Runs experiments on Apache Spark. It is no part of the product or of its build.</description>
  <properties>
    <!-- A driver must have the version of its cluster. -->
    <spark.version>4.3.0</spark.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version></dependency>
  </dependencies>
  <build>
    <sourceDirectory>src</sourceDirectory>
    <resources><resource><directory>src</directory><includes><include>**/*.properties</include></includes></resource></resources>
    <finalName>goalpost-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration><proc>none</proc></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <!-- Laid out as a Spark home, so that a master and workers can start from it too. -->
            <configuration><outputDirectory>${project.build.directory}/jars</outputDirectory></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
