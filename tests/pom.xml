<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.goalpost</groupId>
    <artifactId>goalpost</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>org.goalpost.tests</artifactId>
  <packaging>pom</packaging>
  <description>Tests the built product: headless tests on a flat class path of its jars, then UI tests inside its workbench.</description>
  <properties>
    <!-- The folders whose headless tests run, and the tags that are left out. -->
    <tests.folders>*</tests.folders>
    <excludedGroups>slow</excludedGroups>
    <!-- Names the output folder, so that headless and UI tests can run at once. -->
    <tests.part>headless</tests.part>
    <skipTests>false</skipTests>
    <skipUiTests>${skipTests}</skipUiTests>
  </properties>
  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.14.0</version></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>${jqwik.version}</version></dependency>
  </dependencies>
  <build>
    <directory>target/${tests.part}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-tests</id>
            <phase>test-compile</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <path id="headless">
                  <fileset dir="${goalpost.home}/plugins" includes="*.jar" excludes="${goalpost.workbenchJars}"/>
                  <dirset dir="${goalpost.home}/plugins" includes="org.goalpost.*"/>
                  <fileset dir="${goalpost.home}/plugins" includes="*/lib/*.jar"/>
                </path>
                <delete dir="${project.build.directory}"/>
                <mkdir dir="${project.build.testOutputDirectory}"/>
                <javac srcdir="${project.basedir}" destdir="${project.build.testOutputDirectory}"
                       includes="${tests.folders}/src/**/*.java" excludes="org.goalpost.ui.*/**"
                       release="17" encoding="UTF-8" debug="true" includeantruntime="false">
                  <sourcepath><dirset dir="${project.basedir}" includes="*/src"/></sourcepath>
                  <classpath><path refid="headless"/><path refid="maven.test.classpath"/></classpath>
                  <compilerarg line="-parameters -proc:none"/>
                </javac>
                <pathconvert property="tests.classpath" pathsep=",">
                  <path refid="headless"/>
                  <dirset dir="${project.basedir}" includes="*/src" excludes="org.goalpost.ui.*/src"/>
                </pathconvert>
                <pathconvert property="tests.libraryPath"><dirset dir="${goalpost.home}/plugins" includes="*/lib"/></pathconvert>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>ui-tests</id>
            <phase>integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${skipUiTests}</skip>
              <target>
                <property name="ui" location="${project.build.directory}/ui"/>
                <macrodef name="bundle">
                  <attribute name="name"/>
                  <sequential>
                    <mkdir dir="${ui}/@{name}"/>
                    <javac srcdir="@{name}/src" sourcepath="org.goalpost.testing/src" destdir="${ui}/@{name}"
                           release="17" encoding="UTF-8" debug="true" includeantruntime="false">
                      <classpath><fileset dir="${goalpost.home}/plugins" includes="*.jar"/><path refid="maven.test.classpath"/></classpath>
                      <!-- Shared fixtures are compiled again, so that the bundle holds those that it uses. -->
                      <compilerarg line="-parameters -proc:none -Xprefer:source"/>
                    </javac>
                    <jar destfile="${ui}/bundles/@{name}.jar" manifest="@{name}/META-INF/MANIFEST.MF" basedir="${ui}/@{name}">
                      <fileset dir="@{name}" includes="plugin.xml"/>
                      <fileset dir="@{name}/src" excludes="**/*.java"/>
                    </jar>
                  </sequential>
                </macrodef>
                <bundle name="org.goalpost.ui.testing"/>
                <bundle name="org.goalpost.ui.tests"/>
                <copy todir="${ui}/bundles" flatten="true">
                  <restrict><path refid="maven.test.classpath"/><name regex="/(junit-jupiter-[a-z]|junit-platform|opentest4j|apiguardian)[^/]*$"/></restrict>
                </copy>
                <exec executable="${goalpost.root}/releng/scripts/ui-tests" dir="${goalpost.root}" failonerror="true">
                  <env key="GOALPOST_TEST_EXCLUDED_TAG" value="${excludedGroups}"/>
                  <arg value="${goalpost.home}"/>
                  <arg value="${ui}/bundles"/>
                  <arg value="${ui}/run"/>
                  <arg value="${project.build.directory}/surefire-reports/TEST-workbench.xml"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <executions>
          <execution>
            <id>headless-tests</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <additionalClasspathElements>${tests.classpath}</additionalClasspathElements>
              <workingDirectory>${goalpost.root}</workingDirectory>
              <argLine>-Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Djava.library.path=${tests.libraryPath}"</argLine>
              <environmentVariables><LC_ALL>C.UTF-8</LC_ALL></environmentVariables>
              <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
              <systemPropertyVariables>
                <goalpost.launcher>${goalpost.home}/goalpost</goalpost.launcher>
                <jqwik.database></jqwik.database>
                <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
