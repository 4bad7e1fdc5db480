package org.oledgateway.render.screen.control;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.text.Printable;
import org.oledgateway.support.settings.Settings;

/** The words that the panel says by itself, in one language. */
public record PanelWords(Map<Word, String> texts) {
    public static final PanelWords ENGLISH = new PanelWords(Map.of());

    private static final int LONGEST = 40;
    private static final Map<String, PanelWords> TRANSLATED = new ConcurrentHashMap<>();

    /** In the order of the columns of {@code words.txt}. */
    public enum Word {
        YES("Yes"),
        NO("No"),
        BACK("Back"),
        NOT_SENT("Not sent"),
        NOT_CHANGED("Not changed"),
        WRONG_PIN("Wrong PIN"),
        WAIT("Wait"),
        ENDED("ended");

        private final String english;

        Word(String english) {
            this.english = english;
        }
    }

    /** English for a language that has no translation. */
    public static PanelWords of(Locale locale) {
        String language = locale.getLanguage().equals("no") ? "nb" : locale.getLanguage();
        return language.equals("en") ? ENGLISH : TRANSLATED.computeIfAbsent(language, PanelWords::load);
    }

    /** Reads a site's own words, such as {@code yes=Igen, no=Nem}. The error names {@code key}. */
    public static PanelWords parse(String key, String text) {
        Map<Word, String> texts = new EnumMap<>(Word.class);
        for (String entry : text.isEmpty() ? new String[0] : text.split(",", -1)) {
            String[] sides = entry.split("=", 2);
            Word word = named(sides[0].strip());
            if (word == null
                    || sides.length < 2
                    || sides[1].isBlank()
                    || sides[1].strip().length() > LONGEST) {
                String names = Arrays.stream(Word.values())
                        .map(each -> each.english.toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", "));
                throw Settings.wrong(
                        key,
                        entry.strip(),
                        "WORD=TEXT with up to " + LONGEST + " characters, where WORD is one of " + names);
            }
            texts.put(word, Printable.of(sides[1].strip()));
        }
        return new PanelWords(texts);
    }

    public String get(Word word) {
        return texts.getOrDefault(word, word.english);
    }

    /** With a site's own words in place of these. */
    public PanelWords with(PanelWords own) {
        if (own.texts.isEmpty()) {
            return this;
        }
        Map<Word, String> both = new HashMap<>(texts);
        both.putAll(own.texts);
        return new PanelWords(both);
    }

    private static @Nullable Word named(String english) {
        return Arrays.stream(Word.values())
                .filter(word -> word.english.equalsIgnoreCase(english))
                .findFirst()
                .orElse(null);
    }

    private static PanelWords load(String language) {
        Map<Word, String> texts = new EnumMap<>(Word.class);
        try (InputStream in = Objects.requireNonNull(PanelWords.class.getResourceAsStream("words.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(language + " | "))
                    .forEach(line -> {
                        String[] columns = line.split(" \\| ", -1);
                        for (Word word : Word.values()) {
                            texts.put(word, columns[texts.size() + 1]);
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PanelWords(texts);
    }
}
