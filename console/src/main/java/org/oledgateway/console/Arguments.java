package org.oledgateway.console;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/**
 * A command's words, read by its usage line: {@code [--json]} there is a flag, {@code [--for DURATION]} an option with
 * a value, {@code NAME} a word that must be given, {@code [FILE]} one that may be, and {@code ...} means any number.
 */
final class Arguments {
    private static final Pattern OPTION = Pattern.compile("--[a-z]+(=.*)?");
    private static final Pattern DECLARED_OPTION = Pattern.compile(" \\[(--[a-z]+)( [^]]+)?]");

    private final String usage;
    private final Map<String, String> options = new HashMap<>();
    private final List<String> words = new ArrayList<>();

    Arguments(String usage, @Nullable String @Nullable [] given) {
        this.usage = usage;
        Map<String, Boolean> takesValue = new HashMap<>();
        DECLARED_OPTION
                .matcher(usage)
                .results()
                .forEach(option -> takesValue.put(option.group(1), option.group(2) != null));

        // Gogo turns the bare word null into a null, or even into no array at all.
        Deque<String> rest = new ArrayDeque<>();
        Arrays.stream(given == null ? new String[1] : given)
                .map(String::valueOf)
                .forEach(rest::add);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (word.equals("--")) {
                words.addAll(rest);
                rest.clear();
            } else if (OPTION.matcher(word).matches()) {
                takeOption(word, rest, takesValue);
            } else {
                words.add(word);
            }
        }
        checkCount();
    }

    List<String> words() {
        return words;
    }

    String word(int index) {
        return words.get(index);
    }

    Optional<String> optionalWord(int index) {
        return index < words.size() ? Optional.of(words.get(index)) : Optional.empty();
    }

    int number(String what, String word) {
        return new Settings(Map.of(what, word))
                .number(what, 0, Integer.MAX_VALUE)
                .orElseThrow(() -> mistake(what + " is empty"));
    }

    Path path(int index) {
        try {
            return Path.of(word(index));
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    Texts.quote(word(index))
                            + " cannot be a file's name here; rename it, or start Java in a UTF-8 locale",
                    e);
        }
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    Optional<String> option(String option) {
        return Optional.ofNullable(options.get(option));
    }

    @Nullable
    String display() {
        return options.get("--display");
    }

    /** The value of {@code --for}; null for {@code off}. */
    @Nullable
    Duration duration(@Nullable Duration fallback) {
        String text = options.get("--for");
        return text == null ? fallback : Durations.parse("--for", text).orElse(null);
    }

    IllegalArgumentException mistake(String what) {
        return new IllegalArgumentException(what + "; use: " + usage);
    }

    private void takeOption(String word, Deque<String> rest, Map<String, Boolean> takesValue) {
        String[] parts = word.split("=", 2);
        Boolean valued = takesValue.get(parts[0]);
        if (valued == null) {
            throw mistake("unknown option " + Texts.quote(parts[0]) + " (put -- before text that looks like one)");
        }
        if (valued ? parts.length == 1 && rest.isEmpty() : parts.length == 2) {
            throw mistake(parts[0] + (valued ? " needs a value" : " takes no value"));
        }
        options.put(parts[0], parts.length == 2 ? parts[1] : valued ? rest.remove() : "");
    }

    private void checkCount() {
        List<String> declared = Arrays.stream(
                        DECLARED_OPTION.matcher(usage).replaceAll("").split(" ", -1))
                .skip(1)
                .toList();
        if (words.size() < declared.size() && !declared.get(words.size()).startsWith("[")) {
            throw mistake(declared.get(words.size()).replace("...", "") + " is missing");
        }
        if (words.size() > declared.size() && !usage.contains("...")) {
            throw mistake(
                    Texts.quote(words.get(declared.size())) + " is one word too many (quote text that has blanks)");
        }
    }
}
