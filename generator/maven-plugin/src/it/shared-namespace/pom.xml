<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>shared-namespace</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>common</module>
    <module>order</module>
  </modules>
</project>
