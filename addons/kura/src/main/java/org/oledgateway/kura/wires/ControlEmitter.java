package org.oledgateway.kura.wires;

import java.time.Duration;
import java.util.List;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEmitter;
import org.eclipse.kura.wire.WireHelperService;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.ControlListener;
import org.oledgateway.kura.channels.AssetConfig;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import org.osgi.service.wireadmin.Producer;

/** Sends pressed buttons, changed values and dismissed alerts into the graph. */
@Component(
        name = ControlEmitter.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {
            ConfigurableComponent.class,
            WireComponent.class,
            WireEmitter.class,
            Producer.class,
            ControlListener.class,
            ProblemSource.class
        },
        property = Node.ONLY_IN_THE_GRAPH)
@Designate(ocd = ControlEmitter.Form.class, factory = true)
public final class ControlEmitter extends Emitter<ControlRule> implements ControlListener {
    static final String PID = "oled.wire.OledControls";
    private static final Duration LIFETIME_OF_AN_EDIT = Duration.ofSeconds(5);

    @ObjectClassDefinition(
            id = PID,
            name = "OLED controls",
            description = "Emits a record when somebody presses a button, changes a value or dismisses an alert.")
    interface Form {
        @AttributeDefinition(
                name = "Asset",
                description =
                        "The asset behind this node. A change to one of its values then has the field that makes it write.",
                required = false)
        String asset();

        @AttributeDefinition(
                name = "Prefix",
                description = "What the keys of that asset's values start with. Empty: the asset's name.",
                required = false)
        String prefix();

        @AttributeDefinition(
                name = "Events",
                description = "Which events to emit.",
                required = false,
                defaultValue = "all",
                options = {
                    @Option(label = "All", value = "all"),
                    @Option(label = "Pressed buttons", value = "tap"),
                    @Option(label = "Changed values", value = "change"),
                    @Option(label = "Dismissed alerts", value = "dismiss")
                })
        String events();

        @AttributeDefinition(
                name = "Display",
                description = "Emit only what happens on the display of this name. Empty: on any.",
                required = false)
        String display();
    }

    private final BundleContext context;
    private final Values values;
    private final Worker worker = new Worker(Worker.LONGEST_WAIT_OF_A_PRESS, this::report);

    @Activate
    public ControlEmitter(ComponentContext context, @Reference WireHelperService wires, @Reference Values values) {
        super(context, wires, ControlRule::read);
        this.context = context.getBundleContext();
        this.values = values;
    }

    @Deactivate
    void close() {
        worker.close();
    }

    @Override
    public void handle(ControlEvent event) {
        ControlRule rule = options();
        if (rule == null || !rule.passes(event)) {
            return;
        }
        if (event instanceof ControlEvent.Change change && rule.awaitsReading(change, this::asset)) {
            // If the PLC cannot be reached, the panel must not go on showing the edit as its setting.
            values.set(change.key(), change.value(), LIFETIME_OF_AN_EDIT);
        }
        worker.submit("a " + event.type() + " event", () -> send(event, rule));
    }

    private @Nullable AssetConfig asset(String name) {
        return AssetConfig.find(context, name);
    }

    private void send(ControlEvent event, ControlRule rule) {
        emit(rule.fields(event, this::asset));
        if (!rule.asset().isEmpty()) {
            // An asset reads before it writes, and so has just put the old value back on the panel. This makes it read
            // again.
            support.emit(List.of());
        }
    }
}
