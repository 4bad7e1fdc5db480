<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>bus-linux</artifactId>
  <description>The bus service on Linux's I2C, SPI and GPIO device nodes</description>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>bus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>support</artifactId>
    </dependency>
    <!-- These two are embedded: see bnd.bnd. -->
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
      <version>2.8.0</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>harness</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
