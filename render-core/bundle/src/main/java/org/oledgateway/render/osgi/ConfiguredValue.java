package org.oledgateway.render.osgi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.values.system.FileValue;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes a source for each {@code oled.value} configuration, anew after an edit, since its key is asked once. */
@Component(
        immediate = true,
        configurationPid = FileValue.FACTORY_PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = FileValueConfig.class, factory = true)
public final class ConfiguredValue implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(ConfiguredValue.class);

    private final BundleContext context;
    private volatile String source = "value";
    private volatile LastGood<FileValue> state = LastGood.none();
    private @Nullable ServiceRegistration<ValueSource> registration;

    @Activate
    public ConfiguredValue(BundleContext context) {
        this.context = context;
    }

    @Activate
    @Modified
    void configure(Map<String, ?> properties) {
        var settings = new Settings(properties);
        source = "value " + Texts.oneLine(settings.name());
        Path folder =
                Path.of(Objects.requireNonNullElse(context.getProperty("org.oledgateway.config"), "/etc/oled-gateway"));
        FileValue old = state.value();
        try {
            state = state.after(new FileValue(settings, folder), settings.unknownKeys(FileValue.KEYS));
        } catch (IllegalArgumentException e) {
            state = state.after(null, Texts.reason(e));
        }
        if (state.problem() != null) {
            LOG.warn("{}: {}", source, state.problem());
        }
        FileValue value = state.value();
        if (value != null && !value.equals(old)) {
            // The new source comes first, so that the key is never without an owner.
            ServiceRegistration<ValueSource> next = context.registerService(ValueSource.class, value, null);
            withdraw();
            registration = next;
        }
    }

    @Deactivate
    void withdraw() {
        if (registration != null) {
            registration.unregister();
            registration = null;
        }
    }

    @Override
    public List<Problem> problems() {
        LastGood<FileValue> now = state;
        List<Problem> problems = new ArrayList<>();
        if (now.problem() != null) {
            problems.add(new Problem(source, now.problem()));
        }
        String failure = now.value() == null ? null : now.value().failure();
        if (failure != null) {
            problems.add(new Problem(source, failure));
        }
        return problems;
    }
}
