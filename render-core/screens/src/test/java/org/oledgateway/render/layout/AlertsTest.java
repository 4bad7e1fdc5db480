package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.PANELS;
import static org.oledgateway.render.layout.Scenes.alert;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Format;

class AlertsTest {
    /** With {@code !} for the warning sign. */
    private static List<String> pages(String text, int waiting) {
        List<String> seen = new ArrayList<>();
        long millis = 0;
        Composed composed;
        do {
            composed = compose(EIGHT, alert(text, waiting, millis));
            seen.add(String.join("|", lines(composed)).replace('\uFFFC', '!'));
            millis += Math.min(composed.nextChangeMillis(), Integer.MAX_VALUE);
        } while (millis < composed.readMillis());
        return seen;
    }

    @Test
    void theSignAndTheCountGoWhereTheTextLeavesRoom() {
        assertEquals(List.of("! Leak  |        "), pages("Leak", 0));
        assertEquals(List.of("! Door  |open  +2"), pages("Door open", 2));
        assertEquals(List.of("! Pump 2|failed  ", "! at the|well    "), pages("Pump 2 failed at the well", 0));
    }

    @Test
    void fullLinesGiveThemALineOfTheirOwn() {
        assertEquals(List.of("!     +1|Overheat", "!     +1|Boiler 2"), pages("Overheat Boiler 2", 1));
    }

    @Test
    void everyPanelShowsHowManyWait() {
        for (Format format : PANELS) {
            if (format.white() == 1 && (format.width() != 40 || format instanceof Format.Characters)) {
                List<String> numbers =
                        GlassReader.numbers(compose(format, alert("Leak", 3, 0)).frame());
                assertTrue(numbers.contains("3"), format + " " + numbers);
            }
        }
    }
}
