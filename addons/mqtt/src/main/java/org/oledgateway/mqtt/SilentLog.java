package org.oledgateway.mqtt;

import org.eclipse.paho.client.mqttv3.logging.JSR47Logger;

/** Paho's log, which would tell of an outage a second time, past the gateway's own log. Paho loads it by name. */
public final class SilentLog extends JSR47Logger {
    @Override
    public void log(int level, String sourceClass, String method, String message, Object[] inserts, Throwable thrown) {}
}
