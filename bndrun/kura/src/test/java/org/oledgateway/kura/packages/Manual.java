package org.oledgateway.kura.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The manual's page on Kura, so that tests can follow its recipes. */
final class Manual {
    private Manual() {}

    static List<String> lines() {
        return Kura.unchecked(() -> Files.readAllLines(Path.of("../../docs/kura.md")));
    }

    /** The first block of code in this language under a heading. */
    static List<String> block(String heading, String language) {
        return before("```", after("```" + language, after(heading, lines())));
    }

    /** The settings in the first example under a heading, by the comment above them. */
    static Map<String, Map<String, String>> forms(String heading) {
        Map<String, Map<String, String>> forms = new HashMap<>();
        Map<String, String> form = null;
        for (String line : block(heading, "properties")) {
            if (line.startsWith("# ")) {
                form = forms.computeIfAbsent(line.substring(2), any -> new HashMap<>());
            } else if (!line.isEmpty()) {
                form.put(line.split(" = ", 2)[0], line.split(" = ", 2)[1]);
            }
        }
        return forms;
    }

    private static List<String> after(String line, List<String> lines) {
        return lines.subList(before(line, lines).size() + 1, lines.size());
    }

    private static List<String> before(String line, List<String> lines) {
        if (!lines.contains(line)) {
            throw new AssertionError("the manual lacks " + line);
        }
        return lines.subList(0, lines.indexOf(line));
    }
}
