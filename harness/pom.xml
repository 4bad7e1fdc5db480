<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>harness</artifactId>
  <description>Starts Felix for tests and benchmarks; no package of the product holds it</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
    </dependency>
  </dependencies>
</project>
