package org.oledgateway.example;

import java.util.Map;
import java.util.Set;
import org.oledgateway.content.Screen;
import org.oledgateway.content.ValueSource;
import org.osgi.service.component.annotations.Component;

/** A screen, and the value that it shows. */
@Component
public final class Tank implements Screen, ValueSource {
    @Override
    public String name() {
        return "tank";
    }

    @Override
    public Map<String, ?> settings() {
        return Map.of(
                "row.1",
                "Tank | {tank.level}%",
                "row.2",
                "{bar tank.level}",
                "row.3",
                "Limit | {number tank.limit 50..100 step 5}%");
    }

    @Override
    public Set<String> keys() {
        return Set.of("tank.level");
    }

    @Override
    public String read(String key) {
        return "73"; // ask your sensor here
    }
}
