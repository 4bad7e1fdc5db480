<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>outputs</artifactId>
  <description>Lamps and buzzers on GPIO lines</description>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>bus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>display-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>driver-kit</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>bus-sim</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
