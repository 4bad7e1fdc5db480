<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- No parent, or whoever imports it would get all the build's versions too. -->
  <groupId>org.oledgateway</groupId>
  <artifactId>bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>The versions for an outside bundle or driver</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>bus-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>display-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>support</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>driver-kit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>driver-kit</artifactId>
        <version>${project.version}</version>
        <type>test-jar</type>
      </dependency>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>bus-sim</artifactId>
        <version>${project.version}</version>
      </dependency>
      <!-- A bundle built against later OSGi annotations does not resolve on Kura 5.6. -->
      <dependency>
        <groupId>org.osgi</groupId>
        <artifactId>osgi.core</artifactId>
        <version>7.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.osgi</groupId>
        <artifactId>osgi.annotation</artifactId>
        <version>8.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.osgi</groupId>
        <artifactId>org.osgi.service.component.annotations</artifactId>
        <version>1.4.0</version>
      </dependency>
      <dependency>
        <groupId>org.osgi</groupId>
        <artifactId>org.osgi.service.metatype.annotations</artifactId>
        <version>1.4.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
