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

  <artifactId>xsdtwin-twin-tests</artifactId>
  <description>Holds the Java and C# runtimes to the same answers. Not released.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.xsdtwin</groupId>
      <artifactId>xsdtwin-core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- RuntimeArchitectureTest reads the classes of these two. -->
    <dependency>
      <groupId>io.github.xsdtwin</groupId>
      <artifactId>xsdtwin-services</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.xsdtwin</groupId>
      <artifactId>xsdtwin-jackson</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A long run repays the optimizing compiler, which the usual run leaves off. -->
    <profile>
      <id>effort</id>
      <activation>
        <property>
          <name>xsdtwin.effort</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <argLine>-XX:+UseSerialGC -Xmn128m</argLine>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
