package org.oledgateway.kura.assets;

import static org.eclipse.kura.configuration.ConfigurationService.KURA_SERVICE_PID;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.support.admin.Filters;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes an asset's channels live values, with the last good settings of its form. */
@Component(
        name = AssetValues.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {AssetValues.class, ProblemSource.class})
@Designate(ocd = AssetValues.Form.class, factory = true)
public final class AssetValues implements ProblemSource {
    static final String PID = "oled.asset";
    private static final Logger LOG = LoggerFactory.getLogger(AssetValues.class);

    @ObjectClassDefinition(
            id = PID,
            name = "OLED asset",
            description = "Makes an asset's channels live values, which screens show and change as {NAME.CHANNEL}.")
    interface Form {
        @AttributeDefinition(
                name = "Name",
                description = "Stands before each channel's name, with a dot. Empty: this instance's name in Kura.",
                required = false)
        String name();

        @AttributeDefinition(name = "Asset", description = "The asset's name under Drivers and Assets.")
        String asset();

        @AttributeDefinition(
                name = "Period",
                description = "The time between two reads, such as 500ms, 2s or 1m.",
                required = false,
                defaultValue = AssetOptions.DEFAULT_PERIOD)
        String period();

        @AttributeDefinition(
                name = "Channels to write",
                description = "The READ_WRITE channels that a panel may change, with commas. Empty: none.",
                required = false)
        String write();
    }

    private final BundleContext context;
    private final Values values;
    private final ServiceListener arrivals = this::assetChanged;
    private volatile LastGood<AssetOptions> options = LastGood.none();
    private volatile String source = "";
    private volatile @Nullable Poller poller;

    @Activate
    public AssetValues(BundleContext context, @Reference Values values) {
        this.context = context;
        this.values = values;
    }

    @Activate
    void open(Map<String, ?> properties) throws InvalidSyntaxException {
        context.addServiceListener(arrivals, Filters.equal(Constants.OBJECTCLASS, Device.SERVICE));
        configure(properties);
    }

    @Modified
    synchronized void configure(Map<String, ?> properties) {
        var settings = new Settings(properties);
        source = "asset " + Texts.oneLine(settings.name());
        LastGood<AssetOptions> before = options;
        try {
            options = before.after(AssetOptions.read(settings), settings.unknownKeys(AssetOptions.KEYS));
        } catch (IllegalArgumentException e) {
            options = before.after(null, Texts.reason(e));
        }
        if (options.problem() != null && !options.problem().equals(before.problem())) {
            LOG.warn("{}: {}", source, options.problem());
        }
        if (!Objects.equals(options.value(), before.value())) {
            restart();
        }
    }

    @Deactivate
    synchronized void close() {
        context.removeServiceListener(arrivals);
        options = LastGood.none();
        restart();
    }

    /** Whether a change to this key is this component's to write, and so nobody else's. */
    public boolean claims(String key) {
        AssetOptions current = options.value();
        return current != null && key.startsWith(current.prefix());
    }

    @Override
    public List<Problem> problems() {
        Poller running = poller;
        return Stream.concat(
                        Stream.ofNullable(options.problem()),
                        running == null ? Stream.empty() : running.problems().stream())
                .map(message -> new Problem(source, message))
                .toList();
    }

    /** The poller may still be waiting for the driver of an earlier asset of that name. */
    private synchronized void assetChanged(ServiceEvent event) {
        AssetOptions current = options.value();
        if (event.getType() == ServiceEvent.REGISTERED
                && current != null
                && current.asset().equals(event.getServiceReference().getProperty(KURA_SERVICE_PID))) {
            restart();
        }
    }

    private void restart() {
        Poller old = poller;
        if (old != null) {
            old.close();
        }
        AssetOptions current = options.value();
        poller = current == null ? null : new Poller(current, context, values);
    }
}
