package org.oledgateway.content;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Publish this service to add a screen. It is read again whenever the service's properties change. */
@ConsumerType
public interface Screen {
    /** The factory PID of configured screens. */
    String FACTORY_PID = "oled.screen";

    String name();

    /** The keys of an {@code oled.screen} configuration, such as {@code title} and {@code row.1}. */
    Map<String, ?> settings();
}
