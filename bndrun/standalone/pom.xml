<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>standalone</artifactId>
  <description>The standalone jar's order of starting, its shell, outside bundles, watchdog and demo</description>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>display-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.log</artifactId>
      <version>1.5.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
      <version>1.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>harness</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
