package org.oledgateway.kura.wires;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEmitter;
import org.eclipse.kura.wire.WireHelperService;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.Link;
import org.oledgateway.content.Values;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.ControlListener;
import org.oledgateway.kura.assets.AssetValues;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.support.admin.Filters;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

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
    /** The asset reads, writes and reads again, and all that should be over before the panel gives up. */
    private static final Duration LATEST_START_OF_A_CHANGE = Duration.ofSeconds(2);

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
    private final Link link;
    private final ServiceListener graph = event -> route();
    private final Worker worker = new Worker(Worker.LONGEST_WAIT_OF_A_PRESS, this::report);
    private volatile Set<String> pendingKeys = Set.of();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private volatile List<AssetValues> directAssets = List.of();

    @Activate
    public ControlEmitter(ComponentContext context, @Reference WireHelperService wires, @Reference Values values)
            throws InvalidSyntaxException {
        super(context, wires, ControlRule::read);
        this.context = context.getBundleContext();
        this.values = values;
        link = values.link("Kura's wire graph", this::check);
        this.context.addServiceListener(graph, Filters.equal(Constants.OBJECTCLASS, WireComponent.class.getName()));
    }

    @Override
    void configure(Map<String, ?> properties) {
        super.configure(properties);
        route();
    }

    @Deactivate
    void close() {
        context.removeServiceListener(graph);
        link.close();
        worker.close();
    }

    @Override
    public void consumersConnected(Wire[] wires) {
        super.consumersConnected(wires);
        link.setConnected(wires != null && wires.length > 0);
    }

    @Override
    public void handle(ControlEvent event) {
        ControlRule rule = options();
        if (rule == null || !rule.passes(event)) {
            return;
        }
        if (event instanceof ControlEvent.Change change && !rule.asset().isEmpty()) {
            write(change, rule);
        } else {
            worker.submit("a " + event.type() + " event", () -> send(event, rule));
        }
    }

    private synchronized void route() {
        ControlRule rule = options();
        Set<String> keys = rule == null ? Set.of() : rule.pendingKeys(asset(rule.asset()));
        if (!keys.equals(pendingKeys)) {
            pendingKeys = keys;
            link.route(keys, null);
        }
    }

    /** Stops what cannot be written. All else comes back as an event, which knows the display and the time. */
    private void check(ChangeRequest request) {
        ControlRule rule = options();
        if (request.isPress()) {
            request.accept();
        } else if (rule != null) {
            try {
                rule.write(asset(rule.asset()), request.key(), request.value());
            } catch (Unwritable e) {
                report("a change was not sent: " + Texts.reason(e));
                request.notSent(e.brief());
            }
        }
    }

    private void write(ControlEvent.Change change, ControlRule rule) {
        if (directAssets.stream().anyMatch(direct -> direct.claims(change.key()))) {
            return;
        }
        AssetConfig target = asset(rule.asset());
        if (target != null && target.channel(rule.prefix(), change.key()).isEmpty()) {
            // No reading will ever correct it, and the panel must not show it as the PLC's setting.
            values.discard(change.key());
        }
        worker.submit(
                "a change event",
                pendingKeys.contains(change.key()) ? LATEST_START_OF_A_CHANGE : Worker.LONGEST_WAIT_OF_A_PRESS,
                () -> send(change, rule));
    }

    private @Nullable AssetConfig asset(String name) {
        return AssetConfig.find(context, name);
    }

    private void send(ControlEvent event, ControlRule rule) {
        emit(rule.fields(event, this::asset));
        if (!rule.asset().isEmpty()) {
            // An asset reads before it writes, so only another read tells what it has taken.
            support.emit(List.of());
        }
    }
}
