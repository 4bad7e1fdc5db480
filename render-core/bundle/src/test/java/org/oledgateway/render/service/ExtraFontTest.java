package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Frame;

class ExtraFontTest extends RigTest {
    private static final String THAI =
            "STARTFONT 2.1\nSTARTCHAR ko\nENCODING 3585\nDWIDTH 8 0\nBBX 7 2 0 0\nBITMAP\nFE\n82\nENDCHAR\nENDFONT\n";

    private List<String> notes() {
        return rig.content.screens().get(0).notes();
    }

    @Test
    void theFontMayComeLateBeDamagedAndBeTakenAway() throws IOException {
        rig.display("front", "module=MONO");
        rig.screen("thai", "row.1=ก");
        rig.care("font=thai.bdf");
        Frame box = rig.mono.frame;
        assertHas("font: 'thai.bdf': no such file", rig.problems());
        assertHas("no font has a glyph", notes().toString());

        Files.writeString(folder.resolve("thai.bdf"), THAI);
        rig.clock.advance(2_000);
        Frame letter = rig.mono.frame;
        assertNotEquals(box, letter);
        assertEquals("", rig.problems());
        assertEquals(List.of(), notes());

        Files.writeString(folder.resolve("thai.bdf"), THAI.substring(0, 40));
        rig.clock.advance(2_000);
        assertEquals(letter, rig.mono.frame);
        assertHas("cut off", rig.problems());

        rig.care("probe=2s");
        rig.clock.advance(100);
        assertEquals(box, rig.mono.frame);
        assertEquals("", rig.problems());
    }
}
