package org.oledgateway.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoaderTest extends FolderFixture {
    private static final String FRONT = "oled.ssd130x-front.cfg";

    @Test
    void readsEveryFormOfName() throws Exception {
        write("OLED.SSD130X-Front-1.CFG", "MODULE = WEP012864Q\nBus.target = (a=b)");
        write("oled.screen~küche.cfg", "title = ${x}");
        write("oled.care.cfg", "shift = off");
        write("org.Other.cfg", "camelCase = 1");
        start();

        assertEquals(
                List.of(
                        "oled.care{shift=off}",
                        "oled.screen~küche{title=${x}}",
                        "oled.ssd130x~Front-1{Bus.target=(a=b), module=WEP012864Q}",
                        "org.Other{camelCase=1}"),
                configurations());
        assertEquals("?", admin.listConfigurations("(module=*)")[0].getBundleLocation());
        assertEquals("oled.ssd130x", admin.listConfigurations("(module=*)")[0].getFactoryPid());
        assertEquals(List.of(), problems());
    }

    @Test
    void backupsAndSamplesMakeNoConfiguration() throws Exception {
        for (String name : List.of(
                FRONT + "~",
                FRONT + ".bak",
                FRONT + ".dpkg-old",
                "." + FRONT + ".swp",
                ".#" + FRONT,
                "#" + FRONT + "#",
                "._" + FRONT,
                "README")) {
            write(name, "i2c = 1\n");
        }
        write("oled.mqtt-sample.cfg", "# broker = tcp://127.0.0.1:1883\n");
        start();
        assertEquals(List.of(), problems());

        for (String name : List.of(
                "oled.ssd130x-front - Copy.cfg",
                "oled.ssd130x-front (1).cfg",
                "oled.ssd130x-front.old.cfg",
                FRONT + ".txt",
                "oled.care-old.cfg",
                "oled.screen-.cfg")) {
            write(name, "i2c = 1\n");
        }
        settle();
        assertEquals(6, problems().size());
        assertTrue(problems().contains(FRONT + ".txt: not loaded: its name must end in .cfg"));
        assertEquals(List.of(), events);
    }

    @Test
    void aRemovalGoesBeforeAnAddition() throws Exception {
        Path old = write("oled.ws0010-front.cfg", "rs = 7\n");
        start();
        write(FRONT, "i2c = 1\n");
        Files.delete(old);
        look(2);
        assertEquals(List.of("+oled.ws0010~front", "-oled.ws0010~front", "+oled.ssd130x~front"), events);
    }

    @Test
    void onlyAChangeOfSettingsCausesAnUpdate() throws Exception {
        Path file = write(FRONT, "i2c = 1\n");
        start();
        write(FRONT, "# the same\r\nI2C=1\r\n");
        settle();
        Path aside = Files.move(file, folder.resolve("aside"));
        look(1);
        Files.move(aside, file);
        settle();
        Files.move(file, folder.resolve("oled.ssd130x~front.cfg"));
        settle();
        assertEquals(List.of("+oled.ssd130x~front"), events);
    }

    @Test
    void aChangeThatKeepsSizeAndTimeIsSeen() throws Exception {
        Path file = write(FRONT, "i2c = 1\n");
        FileTime time = Files.getLastModifiedTime(file);
        start();
        Files.setLastModifiedTime(write(FRONT, "i2c = 2\n"), time);
        look(2);
        assertEquals(List.of("oled.ssd130x~front{i2c=2}"), configurations());
    }

    @Test
    void aFileIsNotTakenWhileItIsBeingWritten() throws Exception {
        write(FRONT, "reset = 24\n");
        start();
        for (String part : List.of("", "# panel\n", "# panel\nres", "# panel\nreset = 2")) {
            write(FRONT, part);
            look(4);
            assertEquals(List.of("oled.ssd130x~front{reset=24}"), configurations());
            assertEquals(List.of(), problems());
        }
        write(FRONT, "# panel\nreset = 25");
        look(5);
        assertEquals(List.of("oled.ssd130x~front{reset=25}"), configurations());
    }

    @Test
    void aBrokenFileKeepsItsLastGoodSettingsAcrossARestartOfTheBundle() throws Exception {
        write(FRONT, "i2c = 1\n");
        start();
        write(FRONT, "");
        settle();
        assertEquals(List.of(FRONT + ": the last good settings stay: it is empty"), problems());
        write(FRONT, "#".repeat(Folder.LARGEST_FILE + 1));
        start();
        assertEquals(
                List.of(FRONT + ": the last good settings stay: it is larger than the limit of 64 KiB"), problems());
        assertEquals(List.of("oled.ssd130x~front{i2c=1}"), configurations());

        write(FRONT, "# i2c = 1\n");
        settle();
        assertEquals(List.of(), problems());
        assertEquals(List.of(), configurations());
        write(FRONT, "i2c\n");
        settle();
        assertEquals(List.of(FRONT + ": not loaded: line 1: expected KEY = VALUE, or # before a comment"), problems());
    }

    @Test
    void whatIsNoFileIsReported() throws Exception {
        Files.createDirectory(folder.resolve("oled.screen-a.cfg"));
        Files.createSymbolicLink(folder.resolve("oled.screen-b.cfg"), Path.of("nowhere"));
        start();
        assertEquals(
                List.of(
                        "oled.screen-a.cfg: not loaded: it is not a plain file",
                        "oled.screen-b.cfg: not loaded: it is missing, or a link to something missing"),
                problems());
    }

    @Test
    void aFolderThatGoesAwayChangesNothing() throws Exception {
        write(FRONT, "i2c = 1\n");
        start();
        Path aside = Files.move(folder, cache.resolve("aside"));
        look(5);
        assertTrue(problems().get(0).startsWith(folder + ": cannot be read"));
        Files.move(aside, folder);
        settle();
        assertEquals(List.of(), problems());
        assertEquals(List.of("+oled.ssd130x~front"), events);
    }

    @Test
    void ofTwoFilesForOneConfigurationTheFirstStays() throws Exception {
        Path first = write("oled.ssd130x~front.cfg", "i2c = 1\n");
        start();
        write(FRONT, "i2c = 2\n");
        write("oled.ssd130x.cfg", "i2c = 3\n");
        settle();
        assertEquals(List.of("oled.ssd130x~front{i2c=1}"), configurations());
        assertEquals(
                List.of(
                        FRONT + ": not loaded: oled.ssd130x~front.cfg is the same configuration; remove one of them",
                        "oled.ssd130x.cfg: not loaded: it needs a name like the other files of its kind: oled.ssd130x-NAME.cfg"),
                problems());

        Files.delete(first);
        settle();
        assertEquals(List.of("oled.ssd130x~front{i2c=2}"), configurations());
    }

    @Test
    void aFloodOfFilesPushesNothingOut() throws Exception {
        write(FRONT, "i2c = 1\n");
        start();
        for (int i = 0; i < Loader.MOST_FILES; i++) {
            write("oled.screen-" + i + ".cfg", "# a sample\n");
        }
        look(2);
        assertEquals(List.of(folder + ": " + Loader.FULL + "; files not loaded: 1"), problems());
        assertEquals(List.of("oled.ssd130x~front{i2c=1}"), configurations());
        assertThrows(IOException.class, () -> store.save("oled.screen", "more", Map.of("title", "x"), null));
    }

    @Test
    void aFileThatDidNotFitIsLoadedOnceThereIsRoom() throws Exception {
        String heavy = IntStream.range(0, 7500).mapToObj(i -> i + "=1\n").collect(Collectors.joining());
        Path first = write("oled.screen-a.cfg", heavy);
        write("oled.screen-b.cfg", heavy);
        write("oled.screen-c.cfg", heavy);
        start();
        settle();
        assertEquals(List.of("oled.screen-c.cfg: not loaded: " + Loader.FULL), problems());
        Files.delete(first);
        look(2);
        assertEquals(List.of("+oled.screen~a", "+oled.screen~b", "-oled.screen~a", "+oled.screen~c"), events);
    }
}
