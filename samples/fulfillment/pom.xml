<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.xsdtwin</groupId>
    <artifactId>xsdtwin-samples</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sample-fulfillment</artifactId>
  <description>A C# shop and a Java warehouse call each other over TCP.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.xsdtwin</groupId>
      <artifactId>xsdtwin-services</artifactId>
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
                <schema>../../schemas/fulfillment-center.wsdl</schema>
                <schema>../../schemas/order-processing.wsdl</schema>
              </schemas>
              <name>Fulfillment</name>
              <csharpOut>target/generated-sources/csharp</csharpOut>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
