package org.oledgateway.web.access;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the one key of {@code oled.web}, for forms such as Kura's. */
@ObjectClassDefinition(id = WebConfig.PID, name = "OLED live page and HTTP API", description = "Who may use them.")
public @interface WebConfig {
    String PID = "oled.web";

    @AttributeDefinition(
            name = "Token",
            description = "Every API request must carry it as a bearer token. Empty serves this machine only.",
            type = AttributeType.PASSWORD,
            required = false)
    String token();
}
