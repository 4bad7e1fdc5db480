package org.oledgateway.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.oledgateway.support.files.FileStamp;

class FolderStoreTest extends FolderFixture {
    private static final String FRONT = "oled.ssd130x-front.cfg";
    private static final String GREY = "oled.ssd1362-front.cfg";
    private static final String TEXT = "# the door\r\nmodule = WEP012864Q\r\ni2c=1\r\n# first\r\nrank = 1\r\n";
    private static final Map<String, String> SPI = Map.of("module", "WEA025664A", "spi", "0.0", "rank", "1");

    @Test
    void aNewConfigurationIsAppliedAtOnceAndOnlyOnce() throws Exception {
        start();
        store.save("oled.screen", "Küche 1", Map.of("name", "Küche 1", "title", "a\nb = c", "service.pid", "x"), null);
        assertEquals(List.of("oled.screen~Küche 1{title=a\nb = c}"), configurations());
        assertEquals(Map.of("oled.screen-Küche 1.cfg", "title = a\\u000ab = c\n"), files());
        settle();

        store.delete("oled.screen~Küche 1");
        assertEquals(Map.of(), files());
        assertEquals(List.of("+oled.screen~Küche 1", "-oled.screen~Küche 1"), events);
    }

    @Test
    void aSwapMovesTheFileWithItsCommentsAndPermissions() throws Exception {
        Files.setPosixFilePermissions(write(FRONT, TEXT), PosixFilePermissions.fromString("rw-r-----"));
        start();
        store.save("oled.ssd1362", "front", SPI, "oled.ssd130x~front");

        assertEquals(
                Map.of(GREY, "# the door\r\nmodule = WEA025664A\r\n# first\r\nrank = 1\r\nspi = 0.0\r\n"), files());
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(GREY))));
        List<String> expected = List.of("+oled.ssd130x~front", "-oled.ssd130x~front", "+oled.ssd1362~front");
        assertEquals(expected, events);
        settle();
        assertEquals(expected, events);
    }

    @Test
    void catchingUpDeliversAnEditThatNoLookHasSeen() throws Exception {
        write(FRONT, TEXT);
        start();
        write(FRONT, TEXT.replace("rank = 1", "Rank = 5"));

        assertEquals(
                Map.of("module", "WEP012864Q", "i2c", "1", "rank", "5"),
                store.catchUp("oled.ssd130x~front").orElseThrow());
        assertEquals(List.of("oled.ssd130x~front{i2c=1, module=WEP012864Q, rank=5}"), configurations());
        store.save("oled.ssd1362", "front", SPI, "oled.ssd130x~front");
        assertTrue(store.catchUp("oled.ssd130x~front").isEmpty());
    }

    @Test
    void aSwapNeverOverwritesAnEditMadeWhileItRan() throws Exception {
        write(FRONT, TEXT);
        start();
        store.catchUp("oled.ssd130x~front");
        write(FRONT, TEXT + "contrast = 9\n");

        var refusal =
                assertThrows(IOException.class, () -> store.save("oled.ssd1362", "front", SPI, "oled.ssd130x~front"));

        assertTrue(refusal.getMessage().contains("edited meanwhile"), refusal.getMessage());
        assertEquals(Map.of(FRONT, TEXT + "contrast = 9\n"), files());
    }

    @Test
    void aFileThatChangesWhileItsDraftIsFlushedStays() throws Exception {
        Path file = write(FRONT, TEXT);
        FileStamp stamp = FileStamp.of(file);
        write(FRONT, "rank = 2\n");

        assertThrows(IOException.class, () -> AtomicFiles.replace(file, stamp, file, new byte[1]));
        assertEquals(Map.of(FRONT, "rank = 2\n"), files());
    }

    @Test
    void aSwapDoesNotStartFromAHalfWrittenFile() throws Exception {
        write(FRONT, TEXT);
        start();
        write(FRONT, "");

        assertThrows(IOException.class, () -> store.catchUp("oled.ssd130x~front"));
        assertEquals(List.of("+oled.ssd130x~front"), events);
    }

    @Test
    void anEditKeepsTheSpellingOfTheFilesName() throws Exception {
        write("OLED.SSD130X~front.cfg", TEXT);
        start();
        store.save(
                "oled.ssd130x", "front", Map.of("module", "WEP012864Q", "i2c", "2", "rank", "1"), "oled.ssd130x~front");

        assertEquals(Map.of("OLED.SSD130X~front.cfg", TEXT.replace("i2c=1", "i2c=2")), files());
        assertEquals(List.of("oled.ssd130x~front{i2c=2, module=WEP012864Q, rank=1}"), configurations());
    }

    @Test
    void whatConfigAdminCannotStoreIsTakenBack() throws Exception {
        write(FRONT, TEXT);
        start();
        // Each of these letters takes several characters in the name of Config Admin's own file, which gets too long.
        String name = "ü".repeat(64);
        assertThrows(IOException.class, () -> store.save("oled.ssd1362", name, SPI, "oled.ssd130x~front"));

        assertEquals(Map.of(FRONT, TEXT), files());
        assertEquals(List.of("oled.ssd130x~front{i2c=1, module=WEP012864Q, rank=1}"), configurations());
    }

    @Test
    void aKillInMidSwapLeavesTheOldDisplayOrTheNew() throws Exception {
        Path old = write(FRONT, "i2c = 1\n");
        write("." + GREY + ".oled-draft", "sp");
        start();
        assertEquals(Map.of(FRONT, "i2c = 1\n"), files());

        write("." + GREY + ".oled-draft", "spi = 0.0\n");
        Files.move(old, folder.resolve("." + GREY + ".oled-retired"));
        start();
        assertEquals(Map.of(GREY, "spi = 0.0\n"), files());
        assertEquals(List.of("oled.ssd1362~front{spi=0.0}"), configurations());
    }

    @Test
    void aFailedMoveChangesNothing() throws Exception {
        Path old = write(FRONT, TEXT);
        Files.createFile(Files.createDirectory(folder.resolve(GREY)).resolve("in the way"));
        assertThrows(IOException.class, () -> AtomicFiles.replace(old, folder.resolve(GREY), new byte[1]));
        assertEquals(TEXT, Files.readString(old));
        assertEquals(2, new Folder(folder).list(name -> true).size());
    }

    @Test
    void noOtherFileIsOverwritten() throws Exception {
        write(FRONT, TEXT);
        write(GREY, "name = back\n");
        write("oled.screen-broken.cfg", "title\n");
        start();
        Map<String, String> before = files();

        assertThrows(IOException.class, () -> store.save("oled.ssd1362", "front", SPI, "oled.ssd130x~front"));
        assertThrows(IOException.class, () -> store.save("oled.ssd1362", "front", SPI, null));
        String message = assertThrows(IOException.class, () -> store.save("oled.screen", "broken", SPI, null))
                .getMessage();
        assertTrue(message.contains("correct oled.screen-broken.cfg first: line 1"), message);
        assertEquals(before, files());
    }

    @Test
    void aSampleOfCommentsStaysBesideTheNewFile() throws Exception {
        write(GREY, "# spi = 0.0\n");
        start();
        store.save("oled.ssd1362", "front", Map.of("spi", "0.1"), null);
        assertEquals(Map.of(GREY, "# spi = 0.0\n", "oled.ssd1362~front.cfg", "spi = 0.1\n"), files());
        assertEquals(List.of(), problems());
    }

    @Test
    void aConfigurationWithoutAFileCanBeReplaced() throws Exception {
        admin.getFactoryConfiguration("oled.ssd130x", "front", "?").update(Configurations.dictionary(Map.of("i2c", 1)));
        start();
        assertEquals(List.of("oled.ssd130x~front{i2c=1}"), configurations());
        store.save("oled.ssd1362", "front", Map.of("spi", "0.0"), "oled.ssd130x~front");
        assertEquals(List.of("oled.ssd1362~front{spi=0.0}"), configurations());
    }

    @Test
    void aLinkedFileStaysLinked() throws Exception {
        Path real = Files.writeString(cache.resolve("kept-elsewhere"), "i2c = 1\n");
        Files.createSymbolicLink(folder.resolve(FRONT), real);
        start();
        store.save("oled.ssd130x", "front", Map.of("i2c", "2"), "oled.ssd130x~front");
        assertEquals("i2c = 2\n", Files.readString(real));
        assertTrue(Files.isSymbolicLink(folder.resolve(FRONT)));
    }

    @Test
    void namesAndKeysThatDoNotFitAreRefused() throws Exception {
        start();
        for (String bad : List.of("../up", "a/b", "..", "", "a\nb", "a\0")) {
            assertThrows(IOException.class, () -> store.save("oled.screen", bad, SPI, null));
            assertThrows(IOException.class, () -> store.save(bad, "a", SPI, null));
            store.delete(bad + "(*");
        }
        assertThrows(IOException.class, () -> store.save("oled.screen", "a", Map.of("a\nb", "c"), null));
        assertThrows(IOException.class, () -> store.save("oled.screen", "a", Map.of("a", "x".repeat(70_000)), null));
        assertEquals(Map.of(), files());
        assertEquals(List.of(), events);
    }
}
