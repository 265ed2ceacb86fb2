<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.xsdtwin</groupId>
    <artifactId>xsdtwin-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>xsdtwin-runtime</artifactId>
  <description>What generated Java calls.</description>

  <build>
    <plugins>
      <plugin>
        <!-- The stand-alone jar's descriptor: it exports the JSpecify annotations where the main one requires them. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>standalone-descriptor</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="work" location="${project.build.directory}/standalone"/>
                <delete dir="${work}"/>
                <unzip src="${org.jspecify:jspecify:jar}" dest="${work}/classes">
                  <patternset includes="org/**"/>
                </unzip>
                <copy todir="${work}/classes">
                  <fileset dir="${project.build.outputDirectory}" includes="io/**"/>
                </copy>
                <copy file="${project.build.sourceDirectory}/module-info.java" todir="${work}/source"/>
                <replace file="${work}/source/module-info.java" failOnNoReplacements="true"
                         token="requires static transitive org.jspecify;" value="exports org.jspecify.annotations;"/>
                <javac srcdir="${work}/source" destdir="${work}/classes" release="${maven.compiler.release}"
                       includeantruntime="false">
                  <compilerarg value="--module-version=${project.version}"/>
                </javac>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>module-info.class</exclude>
                <exclude>META-INF/LICENSE</exclude>
                <exclude>META-INF/maven/**</exclude>
              </excludes>
            </filter>
            <filter>
              <artifact>org.*:*</artifact>
              <excludes>
                <exclude>META-INF/MANIFEST.MF</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
        <executions>
          <execution>
            <id>standalone</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>standalone</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>org.jspecify:jspecify</include>
                </includes>
              </artifactSet>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>module-info.class</resource>
                  <file>${project.build.directory}/standalone/classes/module-info.class</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
