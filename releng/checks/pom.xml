<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.goalpost</groupId>
    <artifactId>goalpost</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.goalpost.checks</artifactId>
  <packaging>pom</packaging>
  <description>Compiles all hand-written code again with javac, Error Prone and NullAway, with warnings as errors.</description>
  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.14.0</version></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>${jqwik.version}</version></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>57.1.0</version></dependency>
    <dependency><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></dependency>
    <dependency><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>lint</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <path id="product">
                  <fileset dir="${goalpost.home}/plugins" includes="*.jar"/>
                  <dirset dir="${goalpost.home}/plugins" includes="org.goalpost.*"/>
                  <fileset dir="${goalpost.home}/plugins" includes="*/lib/*.jar"/>
                </path>
                <available property="glpk.present" resource="org/gnu/glpk/GLPK.class" classpathref="product"/>
                <presetdef name="lint">
                  <javac srcdir="${goalpost.root}" sourcepath="" destdir="${project.build.directory}/lint"
                         fork="true" release="17" encoding="UTF-8" includeantruntime="false">
                    <exclude name="**/glpk/binding/**" unless="glpk.present"/>
                    <classpath><path refid="product"/><path refid="maven.runtime.classpath"/></classpath>
                    <compilerarg value="-processorpath"/>
                    <compilerarg pathref="maven.runtime.classpath"/>
                    <compilerarg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED"/>
                    <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED"/>
                  </javac>
                </presetdef>
                <delete dir="${project.build.directory}/lint"/>
                <mkdir dir="${project.build.directory}/lint"/>
                <lint includes="bundles/*/src/**/*.java">
                  <compilerarg value="@${project.basedir}/bundles.args"/>
                </lint>
                <lint includes="tests/*/src/**/*.java,releng/*/src/**/*.java,examples/*/src/**/*.java">
                  <compilerarg value="@${project.basedir}/tests.args"/>
                </lint>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
