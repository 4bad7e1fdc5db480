package org.oledgateway.output;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An output's valid settings.
 *
 * @param when it is on while this condition holds, which is written like a screen's
 * @param blink from one switching on to the next; null to stay on
 */
public record OutputSettings(String when, @Nullable Duration blink, Lamp lamp) {}
