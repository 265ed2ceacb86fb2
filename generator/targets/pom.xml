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

  <artifactId>xsdtwin-targets</artifactId>
  <description>Emits the type model as Java and C#, and writes the output folders.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.xsdtwin</groupId>
      <artifactId>xsdtwin-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The C# runtime, which generate puts beside the generated C#. -->
      <resource>
        <directory>../../runtime/dotnet/XsdTwin</directory>
        <targetPath>io/github/xsdtwin/csharp/runtime</targetPath>
        <includes>
          <include>**/*.cs</include>
        </includes>
        <excludes>
          <exclude>bin/**</exclude>
          <exclude>obj/**</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../../runtime/dotnet/XsdTwin.Services</directory>
        <targetPath>io/github/xsdtwin/csharp/runtime/Services</targetPath>
        <includes>
          <include>**/*.cs</include>
        </includes>
        <excludes>
          <exclude>bin/**</exclude>
          <exclude>obj/**</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- Copying resources never removes one whose source is gone. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-csharp-runtime</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/io/github/xsdtwin/csharp/runtime</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
