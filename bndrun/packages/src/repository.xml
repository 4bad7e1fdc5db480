<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays the libraries and bundles out as a Maven repository, for outsiders' builds and for Karaf. -->
<project default="repository" basedir=".">
  <macrodef name="module">
    <attribute name="name"/>
    <attribute name="dir" default="@{name}"/>
    <sequential>
      <local name="to"/>
      <property name="to" location="${folder}/org/oledgateway/@{name}/${version}"/>
      <copy file="${root}/@{dir}/pom.xml" tofile="${to}/@{name}-${version}.pom"/>
      <copy todir="${to}">
        <fileset dir="${root}/@{dir}/target" includes="org.oledgateway.@{name}-${version}*.jar" erroronmissingdir="false"/>
        <globmapper from="org.oledgateway.*" to="*"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="repository">
    <delete dir="${folder}"/>
    <module name="oled-gateway" dir="."/>
    <module name="bom"/>
    <module name="support"/>
    <module name="bus-api"/>
    <module name="display-api"/>
    <module name="driver-kit"/>
    <module name="bus-linux"/>
    <module name="bus-sim"/>
    <module name="driver-ssd130x"/>
    <module name="driver-ssd1362"/>
    <module name="driver-ws0010"/>
    <module name="touch-gt911"/>
    <module name="keys"/>
    <module name="console"/>
    <module name="render-core" dir="render-core/bundle"/>
    <module name="alarms" dir="addons/alarms"/>
    <module name="outputs" dir="addons/outputs"/>
    <module name="cjk" dir="addons/cjk"/>
    <module name="mqtt" dir="addons/mqtt"/>
    <copy file="${root}/bndrun/packages/src/karaf/features.xml"
          tofile="${folder}/org/oledgateway/oled-gateway/${version}/oled-gateway-${version}-features.xml">
      <filterset>
        <filter token="VERSION" value="${version}"/>
      </filterset>
    </copy>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${folder}"/>
    </checksum>
    <copy file="${root}/NOTICES.md" todir="${folder}"/>
  </target>
</project>
