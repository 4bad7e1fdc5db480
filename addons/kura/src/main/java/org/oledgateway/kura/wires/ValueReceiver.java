package org.oledgateway.kura.wires;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireReceiver;
import org.oledgateway.content.Values;
import org.oledgateway.control.ProblemSource;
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
import org.osgi.service.wireadmin.Consumer;

/** Turns the fields of envelopes into live values. */
@Component(
        name = ValueReceiver.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {
            ConfigurableComponent.class,
            WireComponent.class,
            WireReceiver.class,
            Consumer.class,
            ProblemSource.class
        },
        property = Node.ONLY_IN_THE_GRAPH)
@Designate(ocd = ValueReceiver.Form.class, factory = true)
public final class ValueReceiver extends Receiver<Feed.Options> {
    static final String PID = "oled.wire.OledValues";

    @ObjectClassDefinition(
            id = PID,
            name = "OLED values",
            description = "Makes each field that arrives a live value, which screens show as {PREFIX.FIELD}.")
    interface Form {
        @AttributeDefinition(
                name = "Prefix",
                description = "Stands before each field's name, with a dot. Empty: the asset's name, if there is one.",
                required = false)
        String prefix();

        @AttributeDefinition(
                name = "Lifetime of values",
                description = "How long a value passes for current, such as 30s or 5m; off for ever.",
                required = false,
                defaultValue = "off")
        String lifetime();

        @AttributeDefinition(
                name = "Records as a list",
                description =
                        "Each envelope replaces the list PREFIX, with one item a record, as from a database query.",
                required = false,
                defaultValue = "false")
        boolean list();
    }

    private final BundleContext context;
    private final Values values;
    private final Map<String, Feed> feedsByEmitter = new HashMap<>();

    @Activate
    public ValueReceiver(ComponentContext context, @Reference WireHelperService wires, @Reference Values values) {
        super(context, wires, Feed.Options::read);
        this.context = context.getBundleContext();
        this.values = values;
    }

    /** Nothing would ever update the values under an earlier prefix. */
    @Override
    synchronized void configure(Map<String, ?> properties) {
        Feed.Options before = options();
        super.configure(properties);
        if (before != null && !before.equals(options())) {
            withdraw();
        }
    }

    @Deactivate
    synchronized void withdraw() {
        feedsByEmitter.values().forEach(Feed::withdraw);
    }

    @Override
    synchronized void receive(WireEnvelope envelope, Feed.Options options) {
        Feed feed = feedsByEmitter.computeIfAbsent(
                envelope.getEmitterPid(), pid -> new Feed(values, name -> AssetConfig.find(context, name)));
        report(feed.take(envelope.getRecords(), options));
    }
}
