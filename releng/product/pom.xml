<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.goalpost</groupId>
    <artifactId>goalpost</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.goalpost.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>add-launcher</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${goalpost.home}">
                  <fileset dir="${project.basedir}/root" excludes="*.cmd"/>
                  <fileset dir="${goalpost.root}" includes="LICENSE,NOTICE,examples/**" excludes="examples/solver-plugin/**"/>
                </copy>
                <!-- Otherwise the folders of this build would be the product's update sites. -->
                <delete><fileset dir="${project.build.directory}/products" includes="**/.settings/*.repository.prefs"/></delete>
                <chmod file="${goalpost.home}/goalpost" perm="+x"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <!-- Adds Sirius from the p2 repositories that -Dsirius.repository lists, with commas between. -->
    <profile>
      <id>sirius</id>
      <activation><property><name>sirius.repository</name></property></activation>
      <properties>
        <sirius.units>org.eclipse.sirius.diagram.ui,org.eclipse.sirius.common.acceleo.aql</sirius.units>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>add-sirius</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <exec executable="${goalpost.home}/goalpost" failonerror="true">
                      <arg line="-application org.eclipse.equinox.p2.director -installIU ${sirius.units} -repository"/>
                      <arg value="${sirius.repository}"/>
                    </exec>
                    <!-- What that run cached would name this folder, and the product is moved. -->
                    <delete dir="${goalpost.home}/configuration/org.eclipse.osgi"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
