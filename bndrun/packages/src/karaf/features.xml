<?xml version="1.0" encoding="UTF-8"?>
<features name="oled-gateway-@VERSION@" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="oled-gateway" version="@VERSION@" description="OLED panels with touch and keys, screens, alarms, and their commands">
    <feature>scr</feature>
    <feature>shell</feature>
    <bundle>mvn:org.oledgateway/bus-api/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/display-api/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/render-core/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/bus-linux/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/bus-sim/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/driver-ssd130x/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/driver-ssd1362/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/driver-ws0010/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/touch-gt911/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/keys/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/alarms/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/outputs/@VERSION@</bundle>
    <bundle>mvn:org.oledgateway/console/@VERSION@</bundle>
  </feature>
  <feature name="oled-gateway-mqtt" version="@VERSION@" description="Values, alerts, screens and commands by MQTT">
    <feature version="@VERSION@">oled-gateway</feature>
    <bundle>mvn:org.oledgateway/mqtt/@VERSION@</bundle>
  </feature>
  <feature name="oled-gateway-cjk" version="@VERSION@" description="Fonts for Chinese, Japanese and Korean">
    <feature version="@VERSION@">oled-gateway</feature>
    <bundle>mvn:org.oledgateway/cjk/@VERSION@</bundle>
  </feature>
</features>
