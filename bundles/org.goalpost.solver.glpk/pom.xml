<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.goalpost</groupId>
    <artifactId>goalpost</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.goalpost.solver.glpk</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Embeds the GLPK for Java that is installed on this machine, if there is one.</description>
  <!-- glpk.prefix is set in .mvn/maven.config: a default here would outrank -D when profiles are chosen. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-glpk</id>
            <phase>initialize</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- With Ant, because Debian's files are links, which the resources plug-in would copy as links. -->
                <delete dir="${project.basedir}/lib"/>
                <copy todir="${project.basedir}/lib" flatten="true">
                  <fileset dir="${glpk.prefix}" erroronmissingdir="false">
                    <include name="share/java/glpk-java.jar"/>
                    <include name="lib/x86_64-linux-gnu/jni/libglpk_java.so"/>
                  </fileset>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>without-glpk</id>
      <activation>
        <file><missing>${glpk.prefix}/share/java/glpk-java.jar</missing></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-compiler-plugin</artifactId>
            <configuration>
              <excludes><exclude>**/glpk/binding/**</exclude></excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
