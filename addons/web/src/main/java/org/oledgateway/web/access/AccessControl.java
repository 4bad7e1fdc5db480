package org.oledgateway.web.access;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.control.Secrets;
import org.oledgateway.web.http.Gate;
import org.oledgateway.web.http.Memo;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Admits requests as {@code oled.web} says. It asks Config Admin itself instead of waiting for a delivery, so a token
 * holds from the moment it is stored, and is never among a component's or a service's properties.
 */
public final class AccessControl implements Gate, ProblemSource, SynchronousConfigurationListener {
    private static final Logger LOG = LoggerFactory.getLogger(AccessControl.class);
    private static final Duration FRESH = Duration.ofMillis(500);
    private static final Pattern OWN_FILE = Pattern.compile("(?i)oled.web\\b.*");

    private final ConfigurationAdmin admin;
    private final Secrets secrets;
    private final Memo<TokenSetting> setting = new Memo<>(FRESH, this::read);
    private final Memo<Boolean> fileIsBroken;
    private @Nullable String logged;

    public AccessControl(ConfigurationAdmin admin, Secrets secrets, Devices devices) {
        this.admin = admin;
        this.secrets = secrets;
        fileIsBroken = new Memo<>(
                FRESH,
                () -> devices.status().problems().stream()
                        .anyMatch(problem -> OWN_FILE.matcher(problem.source()).matches()));
    }

    @Override
    public void admit(HttpServletRequest request, boolean api) {
        var source = new RequestSource(request.getRemoteAddr(), request.getLocalAddr(), request::getHeader);
        Policy policy = setting.get().policy();
        policy.admit(source, api);
        // A file that was not loaded leaves no configuration behind, only a problem.
        if (policy instanceof Policy.ThisMachine && fileIsBroken.get()) {
            new Policy.Nobody("its file cannot be loaded; see oled:status").admit(source, api);
        }
    }

    @Override
    public List<Problem> problems() {
        return Stream.ofNullable(setting.get().problem())
                .map(problem -> new Problem("web", WebConfig.PID + ": " + problem))
                .toList();
    }

    @Override
    public void configurationEvent(ConfigurationEvent event) {
        setting.outdate();
    }

    private TokenSetting read() {
        TokenSetting read;
        try {
            read = find();
        } catch (IOException | InvalidSyntaxException | RuntimeException e) {
            read = TokenSetting.wrong("it cannot be read (" + e.getClass().getSimpleName() + ")");
        }
        if (read.problem() != null && !Objects.equals(read.problem(), logged)) {
            LOG.warn("{}: {}", WebConfig.PID, read.problem());
        }
        logged = read.problem();
        return read;
    }

    private TokenSetting find() throws IOException, InvalidSyntaxException {
        Configuration[] found =
                admin.listConfigurations("(|(service.pid=%1$s)(service.factoryPid=%1$s))".formatted(WebConfig.PID));
        Map<String, Object> properties = new HashMap<>();
        for (Configuration configuration : found == null ? new Configuration[0] : found) {
            if (configuration.getFactoryPid() != null) {
                return TokenSetting.wrong("it takes no name; call its file " + WebConfig.PID + ".cfg");
            }
            Dictionary<String, Object> stored = configuration.getProperties();
            Collections.list(stored.keys()).forEach(key -> properties.put(key, stored.get(key)));
        }
        return TokenSetting.read(properties, secrets);
    }
}
