package org.oledgateway.kura.wires;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node's last good settings, and what is wrong with any later ones. The graph adds keys, so none is unknown. */
final class NodeSettings<T> {
    private static final Logger LOG = LoggerFactory.getLogger(NodeSettings.class);

    private final Function<Settings, T> reader;
    private volatile @Nullable T current;
    private volatile String source = "";
    private volatile List<Problem> problems = List.of();

    NodeSettings(Function<Settings, T> reader) {
        this.reader = reader;
    }

    void configure(Map<String, ?> properties) {
        var settings = new Settings(properties);
        source = "wire component " + Texts.oneLine(settings.name());
        try {
            current = reader.apply(settings);
            problems = List.of();
        } catch (IllegalArgumentException e) {
            var problem = new Problem(source, Texts.reason(e));
            if (!problems.contains(problem)) {
                LOG.warn("{}: {}", source, problem.message());
            }
            problems = List.of(problem);
        }
    }

    /** Null until some were good. The node then does nothing, since defaults might do what nobody meant. */
    @Nullable
    T current() {
        return current;
    }

    /** What the status and the log call the node. */
    String source() {
        return source;
    }

    List<Problem> problems() {
        return problems;
    }
}
