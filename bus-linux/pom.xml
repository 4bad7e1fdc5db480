<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bus-linux</artifactId>
  <description>The bus service on Linux's I2C, SPI and GPIO device nodes</description>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>bus-api</artifactId>
    </dependency>
  </dependencies>
</project>
