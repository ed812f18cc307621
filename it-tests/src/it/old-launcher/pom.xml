<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>old-launcher</artifactId>

  <properties>
    <junit.version>5.8.2</junit.version>
    <surefire.version>2.22.2</surefire.version>
  </properties>
</project>
