package org.oledgateway.kura.wires;

import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEmitter;
import org.eclipse.kura.wire.WireHelperService;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.AlarmListener;
import org.oledgateway.control.ProblemSource;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.wireadmin.Producer;

/** Sends the alarms' events into the graph. They have a node of their own, since no display or press makes them. */
@Component(
        name = AlarmEmitter.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {
            ConfigurableComponent.class,
            WireComponent.class,
            WireEmitter.class,
            Producer.class,
            AlarmListener.class,
            ProblemSource.class
        },
        property = Node.ONLY_IN_THE_GRAPH)
@Designate(ocd = AlarmEmitter.Form.class, factory = true)
public final class AlarmEmitter extends Emitter<String> implements AlarmListener {
    static final String PID = "oled.wire.OledAlarms";

    @ObjectClassDefinition(
            id = PID,
            name = "OLED alarms",
            description = "Emits a record when an alarm is raised, is acknowledged or ends.")
    interface Form {
        @AttributeDefinition(
                name = "Alarm",
                description = "Emit only the events of the alarm of this name. Empty: of all.",
                required = false)
        String alarm();
    }

    /** An alarm's event stays true, however late it comes. */
    private final Worker worker = new Worker(null, this::report);

    @Activate
    public AlarmEmitter(ComponentContext context, @Reference WireHelperService wires) {
        super(context, wires, settings -> settings.text("alarm", ""));
    }

    @Deactivate
    void close() {
        worker.close();
    }

    @Override
    public void alarmChanged(AlarmEvent event) {
        String only = options();
        if (only != null && (only.isEmpty() || only.equalsIgnoreCase(event.name()))) {
            worker.submit("an alarm's event", () -> emit(event.fields()));
        }
    }
}
