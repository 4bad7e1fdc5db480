package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Settings;

/**
 * All that a bridge says to devices.
 *
 * @param confirm null if only changes that have a command are pending
 */
record Commands(List<Command> all, List<Ask> asks, @Nullable Duration confirm) {
    static final String CONFIRM = "off";

    private static final int MOST_COMMANDS = 20;
    private static final int MOST_ASKS = 8;
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(5);

    static Commands read(Settings settings) {
        List<Command> all = new ArrayList<>();
        Map<String, String> keysByName = new HashMap<>();
        for (String key : given(settings, "command.", MOST_COMMANDS)) {
            String text = settings.text(key, "");
            Command command = Command.parse(key, text);
            String earlier = keysByName.putIfAbsent(command.name(), key);
            if (earlier != null) {
                throw Settings.wrong(key, text, "another name than that of " + earlier);
            }
            all.add(command);
        }
        return new Commands(
                List.copyOf(all),
                given(settings, "ask.", MOST_ASKS).stream()
                        .map(key -> Ask.parse(key, settings.text(key, "")))
                        .toList(),
                settings.duration("confirm", CONFIRM).orElse(null));
    }

    Set<String> names() {
        return all.stream().map(Command::name).collect(Collectors.toSet());
    }

    Optional<Command> find(String key) {
        return all.stream().filter(command -> command.serves(key)).max(Comparator.comparingInt(Command::specificity));
    }

    /** How long the panel shows a change as pending. A command must not leave after that. */
    Duration patience() {
        return confirm == null ? USUAL_PATIENCE : confirm;
    }

    private static List<String> given(Settings settings, String stem, int most) {
        return IntStream.rangeClosed(1, most)
                .mapToObj(number -> stem + number)
                .filter(settings::has)
                .toList();
    }
}
