/** Values and alerts from an MQTT broker, status and touches to it. */
@NullMarked
package org.oledgateway.mqtt;

import org.jspecify.annotations.NullMarked;
