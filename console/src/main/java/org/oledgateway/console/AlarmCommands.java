package org.oledgateway.console;

import java.util.List;
import java.util.Objects;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.control.Devices;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands for alarms. */
@Component(
        service = AlarmCommands.class,
        property = {"osgi.command.scope=oled", "osgi.command.function=alarms", "osgi.command.function=acknowledge"})
public final class AlarmCommands {
    private static final String ALARMS =
            "oled:alarms: lists the alarms that are active or not acknowledged, in the order in which they are shown";
    private static final String ACKNOWLEDGE =
            "oled:acknowledge NAME: acknowledges an alarm, as a press at the panel would";

    private final Devices devices;

    @Activate
    public AlarmCommands(@Reference Devices devices) {
        this.devices = devices;
    }

    @Descriptor(ALARMS)
    public @Nullable String alarms(String... words) {
        return Command.answer(ALARMS, words, arguments -> {
            List<Alarm> alarms = devices.status().alarms();
            var table = new Table().row("ALARM", "STATE", "PRIORITY", "SINCE", "TEXT");
            for (Alarm alarm : alarms) {
                table.row(
                        alarm.name(),
                        StatusText.state(alarm),
                        alarm.priority(),
                        Objects.toString(alarm.since(), "-"),
                        alarm.text());
            }
            return alarms.isEmpty() ? "No alarm is active or waits to be acknowledged" : table.toString();
        });
    }

    @Descriptor(ACKNOWLEDGE)
    public @Nullable String acknowledge(String... words) {
        return Command.perform(ACKNOWLEDGE, words, arguments -> devices.acknowledge(arguments.word(0)));
    }
}
