package org.oledgateway.render.care;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The last good care settings, and what is wrong with any later ones. */
public final class CurrentCare implements Supplier<Care>, ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(CurrentCare.class);

    private volatile Care care = Care.read(new Settings(Map.of()));
    private volatile List<Problem> problems = List.of();
    private boolean configured;

    public synchronized void configure(Map<String, ?> properties) {
        var settings = new Settings(properties);
        String problem = settings.unknownKeys(Care.KEYS);
        try {
            Care read = Care.read(settings);
            if (problem == null || !configured) {
                care = read;
                configured = !settings.own().isEmpty();
            }
        } catch (IllegalArgumentException e) {
            problem = Texts.reason(e);
        }
        problems = problem == null ? List.of() : List.of(new Problem(Care.PID, problem));
        problems.forEach(wrong -> LOG.warn("{}: {}", wrong.source(), wrong.message()));
    }

    @Override
    public Care get() {
        return care;
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }
}
