<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.xsdtwin</groupId>
    <artifactId>xsdtwin-samples</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sample-portfolio</artifactId>
  <description>C# writes a file with a plain XmlSerializer, Java changes it, and C# reads it back.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.xsdtwin</groupId>
      <artifactId>xsdtwin-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.xsdtwin</groupId>
        <artifactId>xsdtwin-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <schemas>
                <schema>../../schemas/portfolio.xsd</schema>
              </schemas>
              <csharpOut>target/generated-sources/csharp</csharpOut>
              <csharpNamespace>Example.Portfolios</csharpNamespace>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
