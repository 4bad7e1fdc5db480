<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bus-api</artifactId>
  <description>The bus service, wiring, and the links that carry commands and data</description>

  <properties>
    <originals>classes/org/oledgateway/bus/**</originals>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>support</artifactId>
    </dependency>
  </dependencies>
</project>
