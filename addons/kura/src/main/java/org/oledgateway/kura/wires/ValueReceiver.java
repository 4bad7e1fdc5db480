package org.oledgateway.kura.wires;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireReceiver;
import org.eclipse.kura.wire.WireRecord;
import org.eclipse.kura.wire.WireSupport;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Wire;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns the fields of envelopes into live values. Kura gives a node that provides {@link WireReceiver} one input. */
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
        property = Nodes.ONLY_IN_THE_GRAPH)
@Designate(ocd = ValueReceiver.Form.class, factory = true)
public final class ValueReceiver implements WireReceiver, ConfigurableComponent, ProblemSource {
    static final String PID = "oled.wire.OledValues";
    private static final Logger LOG = LoggerFactory.getLogger(ValueReceiver.class);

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
    }

    private record Options(String prefix, @Nullable Duration lifetime) {
        static Options read(Settings settings) {
            return new Options(
                    settings.text("prefix", ""),
                    settings.duration("lifetime", "off").orElse(null));
        }
    }

    private final NodeSettings<Options> settings = new NodeSettings<>(Options::read);
    private final AtomicLong refusals = new AtomicLong();
    private final Values values;
    private final WireSupport support;
    private volatile @Nullable Problem refusal;

    @Activate
    public ValueReceiver(ComponentContext context, @Reference WireHelperService wires, @Reference Values values) {
        this.values = values;
        support = Nodes.support(wires, this, context);
    }

    @Activate
    @Modified
    void configure(Map<String, ?> properties) {
        settings.configure(properties);
    }

    @Override
    public void onWireReceive(WireEnvelope envelope) {
        Options options = settings.current();
        if (options == null) {
            return;
        }
        Problem refused = null;
        for (WireRecord record : envelope.getRecords()) {
            for (Map.Entry<String, String> value :
                    Fields.asValues(record, options.prefix()).entrySet()) {
                try {
                    values.set(value.getKey(), value.getValue(), options.lifetime());
                } catch (IllegalArgumentException e) {
                    if (!value.getValue().isEmpty()) {
                        refused = new Problem(
                                settings.source(), Texts.quote(value.getKey()) + " was dropped: " + Texts.reason(e));
                    }
                }
            }
        }
        refusal = refused;
        // Ever more seldom, so that a graph that is wrong for years fills no disk.
        if (refused != null && Long.bitCount(refusals.incrementAndGet()) == 1) {
            LOG.warn("{}: {}", refused.source(), refused.message());
        }
    }

    @Override
    public List<Problem> problems() {
        return Stream.concat(settings.problems().stream(), Stream.ofNullable(refusal))
                .toList();
    }

    @Override
    public void updated(Wire wire, Object value) {
        support.updated(wire, value);
    }

    @Override
    public void producersConnected(Wire[] wires) {
        support.producersConnected(wires);
    }
}
