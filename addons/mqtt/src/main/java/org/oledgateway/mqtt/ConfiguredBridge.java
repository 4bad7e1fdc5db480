package org.oledgateway.mqtt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.AlarmListener;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.Content;
import org.oledgateway.content.Link;
import org.oledgateway.content.Values;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.control.Secrets;
import org.oledgateway.input.ControlListener;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a bridge for each {@code oled.mqtt} configuration. It registers its services by hand, since those of a component
 * would carry the passwords among their properties.
 */
@Component(
        immediate = true,
        service = {},
        name = MqttSettings.FACTORY_PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = MqttConfig.class, factory = true)
public final class ConfiguredBridge {
    private static final Logger LOG = LoggerFactory.getLogger(ConfiguredBridge.class);

    private final Devices devices;
    private final Content content;
    private final Link link;
    private final LinkState state;
    private final BundleContext context;
    private final Path folder;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private @Nullable Secrets secrets;
    private @Nullable Settings configuration;
    private volatile @Nullable Bridge bridge;
    private volatile @Nullable Problem mistake;

    @Activate
    public ConfiguredBridge(
            BundleContext context,
            Map<String, ?> properties,
            @Reference Devices devices,
            @Reference Content content,
            @Reference Values values) {
        this.context = context;
        this.devices = devices;
        this.content = content;
        link = values.link(Bridge.source(new Settings(properties).name()), this::command);
        state = new LinkState(values);
        folder =
                Path.of(Objects.requireNonNullElse(context.getProperty("org.oledgateway.config"), "/etc/oled-gateway"));
        registrations.add(context.registerService(ProblemSource.class, this::problems, null));
        registrations.add(
                context.registerService(TouchListener.class, event -> send(outbox -> outbox.touched(event)), null));
        registrations.add(context.registerService(
                AlarmListener.class, event -> send(outbox -> outbox.alarmChanged(event)), null));
        registrations.add(context.registerService(
                ControlListener.class, event -> send(outbox -> outbox.controlled(event)), null));
    }

    @Activate
    @Modified
    synchronized void configure(Map<String, ?> properties) {
        configuration = new Settings(properties);
        read(configuration);
    }

    /** Not a parameter of the constructor: Kura 5.6's SCR logs an error at each stop for an optional one. */
    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    synchronized void setSecrets(Secrets service) {
        secrets = service;
        if (configuration != null) {
            read(configuration);
        }
    }

    /** A running bridge keeps the passwords that it has. */
    synchronized void unsetSecrets(Secrets service) {
        if (service.equals(secrets)) {
            secrets = null;
        }
    }

    private void read(Settings settings) {
        List<String> faults = new ArrayList<>();
        Optional.ofNullable(settings.unknownKeys(MqttSettings.KEYS)).ifPresent(faults::add);
        try {
            MqttSettings wanted = MqttSettings.read(settings, folder, secrets == null ? stored -> stored : secrets);
            if (faults.isEmpty() || bridge == null) {
                apply(wanted);
            }
        } catch (IllegalArgumentException e) {
            faults.add(Texts.reason(e));
        }
        if (bridge == null) {
            state.setName(settings.name());
        }
        Problem found =
                faults.isEmpty() ? null : new Problem(Bridge.source(settings.name()), String.join("; ", faults));
        if (found != null && !found.equals(mistake)) {
            LOG.warn("{}: {}", found.source(), found.message());
        }
        mistake = found;
    }

    @Deactivate
    synchronized void close(int reason) {
        configuration = null;
        registrations.forEach(ServiceRegistration::unregister);
        Bridge running = bridge;
        if (running != null) {
            running.stop(reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED);
        }
        state.close();
        link.close();
    }

    private void apply(MqttSettings wanted) {
        Bridge running = bridge;
        if (running != null) {
            MqttSettings old = running.settings();
            if (old.equals(wanted)) {
                return;
            }
            running.stop(!Objects.equals(old.discovery(), wanted.discovery()));
        }
        state.setName(wanted.name());
        link.route(wanted.commands().names(), wanted.commands().confirm());
        bridge = new Bridge(wanted, context, devices, content, link.values(), this::setConnected);
    }

    private void setConnected(boolean connected) {
        link.setConnected(connected);
        state.setConnected(connected);
    }

    private void command(ChangeRequest request) {
        Bridge running = bridge;
        if (running == null) {
            request.notSent("");
        } else {
            running.outbox().command(request);
        }
    }

    private List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        Optional.ofNullable(mistake).ifPresent(problems::add);
        Bridge running = bridge;
        if (running != null) {
            running.problems()
                    .forEach(message -> problems.add(
                            new Problem(Bridge.source(running.settings().name()), message)));
        }
        return problems;
    }

    private void send(Consumer<Outbox> event) {
        Bridge running = bridge;
        if (running != null) {
            event.accept(running.outbox());
        }
    }
}
