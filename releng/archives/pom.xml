<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.goalpost</groupId>
    <artifactId>goalpost</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.goalpost.archives</artifactId>
  <packaging>pom</packaging>
  <description>Packs the product of each system, and the update site. It comes last in the reactor.</description>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>pack</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <loadresource property="release">
                  <string value="goalpost-${project.version}"/>
                  <filterchain><replacestring from="-SNAPSHOT" to=""/></filterchain>
                </loadresource>
                <property name="product" location="../product"/>
                <!-- An archive has one launcher, and the native solvers of its own system only. -->
                <macrodef name="pack">
                  <attribute name="folder"/>
                  <attribute name="natives"/>
                  <attribute name="launcher"/>
                  <attribute name="zip"/>
                  <attribute name="level" default="6"/>
                  <sequential>
                    <zip destfile="@{zip}" level="@{level}">
                      <zipfileset prefix="goalpost" dir="${product}/target/products/goalpost/@{folder}"
                                  includes="artifacts.xml,configuration/**,features/**,p2/**,plugins/**"
                                  excludes="**/lib/ortools-linux-*,**/lib/ortools-win32-*,**/lib/ortools-darwin-*"/>
                      <zipfileset prefix="goalpost" dir="${product}/target/products/goalpost/@{folder}" includes="plugins/*/lib/ortools-@{natives}.jar"/>
                      <zipfileset prefix="goalpost" dir="${product}/root" includes="@{launcher}" filemode="755"/>
                      <zipfileset prefix="goalpost" dir="${product}/root" excludes="goalpost,goalpost.cmd"/>
                      <zipfileset prefix="goalpost" dir="${goalpost.root}" includes="LICENSE,NOTICE,README.md,docs/**,examples/**" excludes="examples/solver-plugin/**"/>
                    </zip>
                  </sequential>
                </macrodef>
                <macrodef name="pack-tar">
                  <attribute name="system"/>
                  <attribute name="folder"/>
                  <attribute name="natives"/>
                  <sequential>
                    <pack zip="target/@{system}.zip" level="0" folder="@{folder}" natives="@{natives}" launcher="goalpost"/>
                    <tar destfile="target/${release}-@{system}.tar.gz" compression="gzip" longfile="posix">
                      <zipfileset src="target/@{system}.zip"/>
                    </tar>
                    <delete file="target/@{system}.zip"/>
                  </sequential>
                </macrodef>

                <pack-tar system="linux-x86_64" folder="linux/gtk/x86_64" natives="linux-x86-64"/>
                <pack-tar system="macos-aarch64" folder="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" natives="darwin-aarch64"/>
                <pack-tar system="macos-x86_64" folder="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" natives="darwin-x86-64"/>
                <pack zip="target/${release}-windows-x86_64.zip" folder="win32/win32/x86_64" natives="win32-x86-64" launcher="goalpost.cmd"/>
                <zip destfile="target/${release}-update-site.zip" basedir="../site/target/repository" compress="false"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
