package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.screen.Sheets.parse;
import static org.oledgateway.render.screen.Sheets.spec;
import static org.oledgateway.render.screen.Sheets.text;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.oledgateway.render.screen.notes.ScreenNotes;
import org.oledgateway.render.values.ForwardingReadings;
import org.oledgateway.render.values.Readings;

/** Feeds the parsers text that is made at random of the language's own words and signs. */
class AnyRowTest {
    private static final int TRIES = 20_000;
    private static final List<String> WORDS = words(
            "t k if each count missing not and or menu switch number choice confirm as si bytes ago time step in UTC"
                    + " clock bar ok battery HH:mm EEE MMMM d rx/8 a-b . .x - / + * 5 -1 0 0.0 000 +0,00 0..9 1e3 22:00 é");
    private static final List<String> HEADS = words(
            "bar trend big BIG clock icon qr button if each menu switch number choice confirm count as t k 5 - .");
    private static final List<String> SIGNS = words("{ } {{ }} | || ( ) = == != < <= > >= , \" ' #,##0 A/B 1=x *=y");
    private static final List<String> VALUES = words("7 -7.25 0 3,5 1e3 5 on OFF hot k {t}| 22:00");
    private static final List<String> ODD_VALUES =
            List.of("unknown", "1e308", "-1e-320", "5 W", " ", "\uD800", "9".repeat(300));

    private final Random random = new Random(1);

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    @Test
    void everyRowThatTheFirstReleaseAcceptedMeansWhatItMeant() {
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            String row = row();
            Readings readings = readings(VALUES);
            String meant = FirstRelease.shown(row, readings);
            if (meant != null) {
                accepted++;
                assertEquals(
                        meant, text(spec("row.1=" + row).read(readings)).replaceAll("‹Trend[^›]*›", "‹trend›"), row);
            }
        }
        assertTrue(accepted > TRIES / 10, "only " + accepted);
    }

    /** But for the two corrections of syntax: quotes around a text, and a joiner after a number or before a test. */
    @Test
    void everyConditionThatTheFirstReleaseAcceptedMeansWhatItMeant() {
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            String condition = condition();
            String compared = condition.replaceFirst("^[^=]*=+", "").strip();
            Readings readings = readings(random.nextBoolean() || !compared.contains(" ") ? VALUES : List.of(compared));
            Boolean meant = FirstRelease.holds(condition, readings);
            boolean corrected =
                    compared.matches("([\"']).*\\1.*|.+\\b(and|or)\\b.*([<>=(]|not).*|[-+\\d.,e]+ *(and|or)\\b.*");
            if (meant != null && !corrected) {
                accepted++;
                assertEquals(meant, spec("when=" + condition).isWanted(readings), condition);
            }
        }
        assertTrue(accepted > TRIES / 10, "only " + accepted);
    }

    @Test
    void anyTextWorksWithAnyValuesOrIsOneLineOfError() {
        for (int i = 0; i < TRIES; i++) {
            String key = pick(List.of("row.1", "row.1", "title", "when"));
            var text = new StringBuilder(key.equals("when") ? condition() : row());
            if (random.nextInt(4) == 0) {
                text.insert(
                        random.nextInt(text.length() + 1), (char) random.nextInt(random.nextBoolean() ? 128 : 65_536));
            }
            ParsedScreen screen = parse(key + "=" + text);
            Readings readings = readings(random.nextBoolean() ? VALUES : ODD_VALUES);
            ScreenSpec spec = screen.spec();
            spec.isWanted(readings);
            new ScreenNotes(spec, readings, any -> any.length() % 2 == 0, List.of());
            Sheet sheet = spec.read(readings);
            assertTrue(
                    !spec.isEmpty(readings)
                            || (sheet.lines().isEmpty() && sheet.title().isEmpty()),
                    text::toString);
            String error = screen.errors().get(key);
            assertTrue(error == null || (spec.isBlank() && error.matches(key + ": [^\n]*")), error);
        }
    }

    private String row() {
        var row = new StringBuilder();
        for (int pieces = 1 + random.nextInt(3); pieces > 0; pieces--) {
            row.append(random.nextInt(3) == 0 ? phrase(1) : placeholder());
        }
        return row.toString().isBlank() ? "x" : row.toString().strip();
    }

    private String placeholder() {
        return "{" + pick(HEADS) + phrase(random.nextInt(3) * random.nextInt(3))
                + (random.nextInt(12) == 0 ? " " + placeholder() : "") + "}";
    }

    private String condition() {
        String sign = pick(List.of("", " = ", "=", " == ", "!=", " <", ">= "));
        return pick(random.nextInt(8) == 0 ? SIGNS : WORDS) + sign + phrase(random.nextInt(3) * random.nextInt(4));
    }

    private String phrase(int length) {
        var phrase = new StringBuilder();
        for (int i = 0; i < length; i++) {
            phrase.append(random.nextInt(10) == 0 ? "" : " ").append(pick(random.nextInt(5) == 0 ? SIGNS : WORDS));
        }
        return phrase.toString();
    }

    /** Every key has one of these values, and is a list of two. */
    private Readings readings(List<String> values) {
        int seed = random.nextInt();
        return new ForwardingReadings(FixedReadings.of()) {
            @Override
            public String value(String key) {
                return values.get(Math.floorMod(key.hashCode() + seed, values.size()));
            }

            @Override
            public List<String> items(String key) {
                return List.of(key + ".0", key + ".1");
            }
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
