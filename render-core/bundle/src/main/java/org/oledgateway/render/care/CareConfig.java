package org.oledgateway.render.care;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The form of the care settings, for Kura and other editors. */
@ObjectClassDefinition(
        id = Care.PID,
        name = "OLED panel care",
        description = "Keeps every display right and spares it. Durations read 500ms, 30s, 5m or 2h; off disables.")
public @interface CareConfig {
    @AttributeDefinition(
            name = "Dim after",
            required = false,
            description = "How long after the last input, alert or command a panel dims.")
    String dim_after() default Care.DIM_AFTER;

    @AttributeDefinition(
            name = "Sleep after",
            required = false,
            description = "How long after the last input, alert or command a panel is switched off.")
    String sleep_after() default Care.SLEEP_AFTER;

    @AttributeDefinition(
            name = "Sleep between",
            required = false,
            description =
                    "The night hours, such as 22:00-06:00, in which a panel is off unless something wakes it for 30 s.")
    String sleep_between();

    @AttributeDefinition(
            name = "Shift",
            required = false,
            description = "How often to move screens and text by a pixel or two, against burn-in.")
    String shift() default Care.SHIFT;

    @AttributeDefinition(
            name = "Language",
            required = false,
            description =
                    "A language tag, such as de or ja, for dates, the panel's own words and decimal commas. Empty means English.")
    String language();

    @AttributeDefinition(
            name = "Own words",
            required = false,
            description =
                    "Replaces the panel's own words, as in yes=Igen, no=Nem. The others are back, not sent, not changed, wrong pin and wait.")
    String words();

    @AttributeDefinition(
            name = "Font",
            required = false,
            description = "A BDF file in the configuration folder, for characters that the bundled fonts lack.")
    String font();

    @AttributeDefinition(
            name = "Refresh",
            required = false,
            description = "How often to resend all settings and the picture, against electrical noise.")
    String refresh() default Care.REFRESH;

    @AttributeDefinition(
            name = "Probe",
            required = false,
            description = "How often to check that a quiet I2C device still answers.")
    String probe() default Care.PROBE;
}
