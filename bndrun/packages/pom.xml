<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oledgateway</groupId>
    <artifactId>oled-gateway</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>packages</artifactId>
  <description>The Debian package, the folder of bundles, the Maven repository, and the tests of what is shipped</description>

  <properties>
    <shipped>${project.basedir}/../target</shipped>
    <staged>${project.build.directory}/deb</staged>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.oledgateway</groupId>
      <artifactId>bndrun</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>gather</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="root" location="../.."/>
                <property name="doc" location="${staged}/usr/share/doc/oled-gateway"/>
                <delete dir="${staged}"/>
                <copy file="${shipped}/oled-gateway.jar" todir="${staged}/usr/share/oled-gateway"/>
                <copy todir="${staged}/usr/share/oled-gateway">
                  <fileset dir="../src/launch"/>
                  <fileset file="src/deb/paths.sh"/>
                  <fileset dir="${shipped}" includes="extras/*.jar"/>
                </copy>
                <mkdir dir="${staged}/usr/lib/oled-gateway/bundles"/>
                <copy file="src/deb/oled-gateway.service" todir="${staged}/lib/systemd/system"/>
                <copy file="src/deb/45-oled-gateway.rules" todir="${staged}/lib/udev/rules.d"/>
                <copy file="${root}/NOTICES.md" tofile="${doc}/copyright"/>
                <copy todir="${doc}">
                  <fileset dir="${root}" includes="README.md NOTICES.md docs/**"/>
                </copy>
                <copy file="src/deb/changelog" todir="${project.build.directory}" overwrite="true">
                  <filterset>
                    <filter token="VERSION" value="${project.version}"/>
                  </filterset>
                </copy>
                <gzip src="${project.build.directory}/changelog" destfile="${doc}/changelog.gz"/>
                <mkdir dir="${staged}/usr/share/man/man1"/>
                <gzip src="src/deb/oled-gateway.1" destfile="${staged}/usr/share/man/man1/oled-gateway.1.gz"/>

                <sync todir="${shipped}/bundles">
                  <fileset file="${root}/NOTICES.md"/>
                  <fileset dir="${shipped}/export/standalone" includes="org.oledgateway.*-${project.version}.jar"
                           excludes="*.standalone-*"/>
                </sync>
                <sync todir="${shipped}/api">
                  <fileset dir="${root}/bus-api/target" includes="*-${project.version}-*.jar"/>
                  <fileset dir="${root}/display-api/target" includes="*-${project.version}-*.jar"/>
                  <fileset dir="${root}/driver-kit/target" includes="*-${project.version}-*.jar" excludes="*-tests.jar"/>
                </sync>
                <ant antfile="src/repository.xml">
                  <property name="root" location="${root}"/>
                  <property name="folder" location="${shipped}/repository"/>
                  <property name="version" value="${project.version}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-indexer-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>local-index</goal>
            </goals>
            <configuration>
              <indexName>oled-gateway ${project.version}</indexName>
              <inputDir>${shipped}/bundles</inputDir>
              <outputFile>${shipped}/bundles/index.xml</outputFile>
              <includeGzip>false</includeGzip>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.vafer</groupId>
        <artifactId>jdeb</artifactId>
        <version>1.14</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>jdeb</goal>
            </goals>
            <configuration>
              <deb>${shipped}/oled-gateway_${project.version}_all.deb</deb>
              <attach>false</attach>
              <dataSet>
                <data>
                  <src>${staged}</src>
                  <type>directory</type>
                </data>
                <data>
                  <src>${project.basedir}/src/deb/oled-gateway</src>
                  <type>file</type>
                  <mapper>
                    <type>perm</type>
                    <prefix>/usr/bin</prefix>
                    <filemode>755</filemode>
                  </mapper>
                </data>
                <data>
                  <src>${project.basedir}/src/deb/archive-classes</src>
                  <type>file</type>
                  <mapper>
                    <type>perm</type>
                    <prefix>/usr/share/oled-gateway</prefix>
                    <filemode>755</filemode>
                  </mapper>
                </data>
                <data>
                  <src>${project.basedir}/src/deb/oled-gateway.default</src>
                  <dst>/etc/default/oled-gateway</dst>
                  <type>file</type>
                  <conffile>true</conffile>
                </data>
                <data>
                  <src>${project.basedir}/src/deb/samples</src>
                  <type>directory</type>
                  <conffile>true</conffile>
                  <mapper>
                    <type>perm</type>
                    <prefix>/etc/oled-gateway</prefix>
                  </mapper>
                </data>
              </dataSet>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>plain-felix</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/felix</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.felix</groupId>
                  <artifactId>org.apache.felix.fileinstall</artifactId>
                  <version>3.7.4</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.slf4j</groupId>
                  <artifactId>slf4j-api</artifactId>
                  <version>2.0.17</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.slf4j</groupId>
                  <artifactId>slf4j-simple</artifactId>
                  <version>2.0.17</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.aries.spifly</groupId>
                  <artifactId>org.apache.aries.spifly.dynamic.framework.extension</artifactId>
                  <version>1.3.7</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.felix</groupId>
                  <artifactId>org.apache.felix.main</artifactId>
                  <version>7.0.5</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.3</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.awt.headless=true</argLine>
              <failIfNoTests>true</failIfNoTests>
              <excludeJUnit5Engines>jqwik</excludeJUnit5Engines>
              <systemPropertyVariables>
                <version>${project.version}</version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
