<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>support</artifactId>
  <description>Reads configurations, text and JSON, follows files, words their problems, turns pictures and writes PNGs; a plain jar that bundles embed</description>

  <properties>
    <originals>classes/**</originals>
  </properties>

  <dependencies>
    <!-- It is optional, so that a driver which reads no JSON neither needs nor embeds it. -->
    <dependency>
      <groupId>com.grack</groupId>
      <artifactId>nanojson</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
