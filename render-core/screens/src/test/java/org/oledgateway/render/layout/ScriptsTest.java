package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.MONO;
import static org.oledgateway.render.layout.Scenes.SIXTEEN;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.lit;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.text.BdfReader;
import org.oledgateway.render.text.Font;

class ScriptsTest {
    /** The Thai letter ko kai as a ladder of 16 rows. */
    private static final String THAI = "STARTFONT 2.1\nSTARTCHAR ko\nENCODING 3585\nDWIDTH 8 0\nBBX 7 16 0 -2\nBITMAP\n"
            + "FE\n82\n".repeat(8) + "ENDCHAR\nENDFONT\n";

    @TempDir
    Path folder;

    @Test
    void hebrewRunsFromTheRightAndItsNumbersFromTheLeft() {
        assertEquals(
                "(ג) -21.5 בא    ",
                lines(compose(SIXTEEN, screen("row.1=אב {t} (ג)"), "t=-21.5")).get(0));
        assertEquals(
                "Pump גבא        ", lines(compose(SIXTEEN, text("Pump אבג"))).get(0));
    }

    @Test
    void aLongHebrewLineShowsItsStartFirst() {
        assertEquals("חזוהדגבא", lines(compose(EIGHT, text("אבגדהוזחטי"))).get(0));
    }

    @Test
    void anExtraFontGivesWhatIsLackingToScreensTextAndAlerts() throws IOException {
        Font extra = BdfReader.read(Files.writeString(folder.resolve("thai.bdf"), THAI));
        for (Body body : List.of(screen("row.1=ก"), screen("title=ก"), text("ก"), new Body.Empty())) {
            String alert = body instanceof Body.Empty ? "ก" : null;
            assertLadder(new Scene(body, 0, 0, null, List.of(), alert, 0, 0, Interaction.NONE, 0, extra));
        }
    }

    @Test
    void anAlertBorrowsFromTheFontOfTheScreenUnderIt() throws IOException {
        Files.writeString(folder.resolve("thai.bdf"), THAI);
        var body = new Body.Screen(new ScreenParser(folder)
                .parse("x", Map.of("row.1", "x", "font", "thai.bdf"))
                .spec());
        assertLadder(Scenes.scene(body, 0, 0, null, List.of(), "ก", 0, 0));
    }

    private static void assertLadder(Scene scene) {
        String picture = lit(compose(MONO, scene));
        assertTrue(
                picture.lines()
                                .filter(row -> row.matches("(.*\\.)?#\\.{5}#(\\..*)?"))
                                .count()
                        >= 8,
                picture);
    }
}
