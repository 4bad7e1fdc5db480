package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.oledgateway.support.png.Png;

class ScreenFilesTest extends RigTest {
    private void writePicture(String name, int side, int level) throws IOException {
        Files.write(folder.resolve(name), Png.grey(side, side, 1, (x, y) -> level));
    }

    private int centre() {
        rig.clock.advance(2_000);
        return rig.mono.look.on() ? rig.mono.frame.pixels().level(64, 32) : -1;
    }

    @Test
    void aPictureMayComeLateBeHalfWrittenAndBeReplaced() throws IOException {
        rig.display("front", "module=MONO");
        rig.screen("logo", "row.1={image logo.png}");
        assertHas("no such file", rig.problems());

        writePicture("logo.png", 20, 1);
        assertEquals(1, centre());
        assertEquals("", rig.problems());

        Files.write(folder.resolve("logo.png"), Arrays.copyOf(Files.readAllBytes(folder.resolve("logo.png")), 40));
        assertEquals(1, centre());
        assertHas("logo.png", rig.problems());

        writePicture("logo.png", 30, 0);
        assertEquals(0, centre());
    }

    @Test
    void thePicturesOfAllScreensShareOneLimit() throws IOException {
        int count = 0;
        while (rig.problems().isEmpty()) {
            assertTrue(++count < 200, "no limit was met");
            writePicture(count + ".png", 256, 1);
            rig.screen("s" + count, "row.1={image " + count + ".png}");
        }
        assertHas("screen s" + count + ": no room for this screen", rig.problems());

        rig.screen("s1", "row.1={image 2.png}");
        rig.clock.advance(2_000);
        assertEquals("", rig.problems());
    }
}
