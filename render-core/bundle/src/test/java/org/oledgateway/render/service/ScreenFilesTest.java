package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
    void aPictureThatIsReplacedByOneOfTheSameSizeAndTimeIsReadAgain() throws IOException {
        rig.display("front", "module=MONO");
        Path logo = folder.resolve("logo.png");
        Path next = folder.resolve("next.png");
        // A PNG ends at its last chunk, so padding gives both files one size.
        Files.write(logo, Arrays.copyOf(Png.grey(20, 20, 1, (x, y) -> 1), 500));
        Files.write(next, Arrays.copyOf(Png.grey(20, 20, 1, (x, y) -> 0), 500));
        Files.setLastModifiedTime(next, Files.getLastModifiedTime(logo));
        rig.screen("logo", "row.1={image logo.png}");
        assertEquals(1, centre());

        Files.move(next, logo, StandardCopyOption.REPLACE_EXISTING);
        assertEquals(0, centre());
    }

    @Test
    void theExtraFontIsFollowedThoughNoScreenNamesAFile() throws IOException {
        rig.care("font=extra.bdf");
        assertHas("no such file", rig.problems());

        Files.writeString(folder.resolve("extra.bdf"), "no font");
        rig.clock.advance(2_000);
        assertHas("font: 'extra.bdf'", rig.problems());
        assertFalse(rig.problems().contains("no such file"), rig.problems());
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
