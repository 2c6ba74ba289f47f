<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.goalpost</groupId>
    <artifactId>goalpost</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.goalpost.benchmarks</artifactId>
  <packaging>pom</packaging>
  <description>Compiles the benchmarks, which `goalpost benchmark` runs.</description>
  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.14.0</version></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>${jqwik.version}</version></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>57.1.0</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-benchmarks</id>
            <phase>compile</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <path id="headless">
                  <fileset dir="${goalpost.home}/plugins" includes="*.jar" excludes="${goalpost.workbenchJars}"/>
                  <dirset dir="${goalpost.home}/plugins" includes="org.goalpost.*"/>
                  <fileset dir="${goalpost.home}/plugins" includes="*/lib/*.jar"/>
                </path>
                <delete dir="${project.build.outputDirectory}"/>
                <mkdir dir="${project.build.outputDirectory}"/>
                <javac srcdir="src" destdir="${project.build.outputDirectory}" release="17" encoding="UTF-8" debug="true" includeantruntime="false">
                  <sourcepath><dirset dir="${goalpost.root}/tests" includes="*/src"/></sourcepath>
                  <classpath><path refid="headless"/><path refid="maven.compile.classpath"/></classpath>
                  <compilerarg value="-proc:none"/>
                </javac>
                <echo file="${project.build.directory}/classpath" message="${toString:headless}:${toString:maven.compile.classpath}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
