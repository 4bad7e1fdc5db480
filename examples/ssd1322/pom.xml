<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>oled-ssd1322</artifactId>
  <version>1.0.0</version>
  <description>Driver for SSD1322 modules, with a model for the simulator</description>

  <properties>
    <oled-gateway.version>1.1.0</oled-gateway.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-20T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.oledgateway</groupId>
        <artifactId>bom</artifactId>
        <version>${oled-gateway.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>driver-kit</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>driver-kit</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>bus-sim</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <bnd>
            Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -conditionalpackage: org.oledgateway.kit.*, org.oledgateway.support.*
            -dsannotations-options: inherit
            -noimportjava: true
          </bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Doled.repository=FOLDER package, with the folder that the gateway's build leaves -->
    <profile>
      <id>oled-repository</id>
      <activation>
        <property>
          <name>oled.repository</name>
        </property>
      </activation>
      <repositories>
        <repository>
          <id>oled-gateway</id>
          <url>file://${oled.repository}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
