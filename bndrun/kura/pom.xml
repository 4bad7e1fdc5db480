<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kura-packages</artifactId>
  <description>The packages for Eclipse Kura, and their tests on Kura's two sets of Equinox bundles</description>
</project>
