package org.oledgateway.render.osgi;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Registration;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.render.values.SettingSpec;
import org.oledgateway.render.values.system.FileValue;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes each {@code oled.value} configuration the owner of its key: a file's source, or a setting of the gateway's own. */
@Component(
        immediate = true,
        configurationPid = FileValue.FACTORY_PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = FileValueConfig.class, factory = true)
public final class ConfiguredValue implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(ConfiguredValue.class);

    /** One of the two is null. */
    private record Meant(
            Map<String, String> keys,
            @Nullable FileValue file,
            @Nullable SettingSpec setting) {}

    private final LiveValues values;
    private final Path folder;
    private volatile String source = "value";
    private volatile LastGood<Meant> state = LastGood.none();
    private volatile @Nullable Meant running;
    private Registration registration = () -> {};

    @Activate
    public ConfiguredValue(BundleContext context, @Reference LiveValues values) {
        this.values = values;
        folder =
                Path.of(Objects.requireNonNullElse(context.getProperty("org.oledgateway.config"), "/etc/oled-gateway"));
    }

    @Activate
    @Modified
    void configure(Map<String, ?> properties) {
        var settings = new Settings(properties);
        source = "value " + Texts.oneLine(settings.name());
        try {
            state = state.after(read(settings), settings.unknownKeys(FileValue.KEYS));
        } catch (IllegalArgumentException e) {
            state = state.after(null, Texts.reason(e));
        }
        if (state.problem() != null) {
            LOG.warn("{}: {}", source, state.problem());
        }
        Meant meant = state.value();
        if (meant != null && (running == null || !running.keys().equals(meant.keys()))) {
            start(meant);
        }
    }

    @Deactivate
    void withdraw() {
        registration.close();
    }

    @Override
    public List<Problem> problems() {
        Meant now = running;
        FileValue file = now == null ? null : now.file();
        return Stream.of(state.problem(), file == null ? null : file.failure())
                .flatMap(Stream::ofNullable)
                .map(problem -> new Problem(source, problem))
                .toList();
    }

    private Meant read(Settings settings) {
        Map<String, String> keys = settings.own();
        keys.put("name", settings.name());
        return SettingSpec.isMeant(settings)
                ? new Meant(keys, null, SettingSpec.read(settings))
                : new Meant(keys, new FileValue(settings, folder), null);
    }

    private void start(Meant meant) {
        Registration old = registration;
        running = meant;
        if (meant.file() != null) {
            // The new source comes first, so that no built-in value shows in between.
            registration = values.addConfigured(meant.file());
            old.close();
        } else {
            registration = values.replaceBySetting(old, Objects.requireNonNull(meant.setting()));
        }
    }
}
