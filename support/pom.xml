<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>support</artifactId>
  <description>Reads configurations, words their problems, turns pictures and writes PNGs; a plain jar that bundles embed</description>

  <properties>
    <originals>classes/**</originals>
  </properties>
</project>
