package org.oledgateway.render.care;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The last good care settings, and what is wrong with any later ones. */
public final class CurrentCare implements Supplier<Care>, ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(CurrentCare.class);

    private static final Care DEFAULTS = Care.read(new Settings(Map.of()));

    private volatile LastGood<Care> state = LastGood.none();

    public synchronized void configure(Map<String, ?> properties) {
        var settings = new Settings(properties);
        try {
            state = settings.own().isEmpty()
                    ? LastGood.none()
                    : state.after(Care.read(settings), settings.unknownKeys(Care.KEYS));
        } catch (IllegalArgumentException e) {
            state = state.after(null, Texts.reason(e));
        }
        problems().forEach(wrong -> LOG.warn("{}: {}", wrong.source(), wrong.message()));
    }

    @Override
    public Care get() {
        return Objects.requireNonNullElse(state.value(), DEFAULTS);
    }

    @Override
    public List<Problem> problems() {
        String problem = state.problem();
        return problem == null ? List.of() : List.of(new Problem(Care.PID, problem));
    }
}
