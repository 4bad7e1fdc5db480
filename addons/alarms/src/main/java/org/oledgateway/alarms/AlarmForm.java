package org.oledgateway.alarms;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(
        id = ConfiguredAlarm.PID,
        name = "OLED alarm",
        description = "An alarm that stays on the panels until somebody acknowledges it. It is no safety system.")
interface AlarmForm {
    @AttributeDefinition(
            name = "Name",
            description = "What commands, events and values call it. Empty: the name of its configuration.",
            required = false)
    String name();

    @AttributeDefinition(name = "Condition", description = "Raises it, such as t > 8.", required = false)
    String when();

    @AttributeDefinition(
            name = "Delay",
            description = "How long the condition must hold without a break, such as 10m.",
            required = false,
            defaultValue = "0s")
    String after();

    @AttributeDefinition(
            name = "End",
            description =
                    "Ends it, such as t < 6. Empty: it ends when its condition is false. A missing value ends no alarm.",
            required = false)
    String until();

    @AttributeDefinition(
            name = "Text",
            description =
                    "Written like a row, and filled in as it is raised, such as Too warm: {t 0.0} °C. Empty: its name.",
            required = false)
    String text();

    @AttributeDefinition(
            name = "Priority",
            description = "The highest is shown first, then the oldest.",
            required = false,
            defaultValue = "0",
            min = "-1000000",
            max = "1000000")
    int priority();

    @AttributeDefinition(
            name = "Wait for an acknowledgement",
            description = "Whether it stays on the panels when it has ended unseen.",
            required = false,
            defaultValue = "true")
    boolean acknowledge();
}
