package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;
import org.oledgateway.display.Cells;
import org.oledgateway.render.values.SettingSpec;
import org.oledgateway.support.settings.Settings;

/** The gateway's own settings outlast a kill, spare the disk, and tell what goes wrong with it. */
class KeptSettingsTest extends RigTest {
    private Path file;

    @BeforeEach
    void connect() {
        file = folder.resolve("settings/limit.setting");
        rig.display("front", "module=LETTERS");
        rig.screen("s", "row.1={number limit 0..99}", "row.2=Is {limit}", "lifetime=1s");
    }

    private static Registration add(Rig to, String name, String... settings) {
        Map<String, String> keys = Rig.pairs(settings);
        keys.put("name", name);
        return to.gateway.values.addSetting(SettingSpec.read(new Settings(keys)));
    }

    /** What a gateway finds that starts now, after this one has been killed. */
    private String afterKill(String name) {
        var next = new Rig(folder);
        add(next, name, "default=80", "keep=true");
        return next.values.all().get(name) + next.problems().replaceAll(".*: ", " ");
    }

    @Test
    void anEditIsOnTheDiskBeforeTheGlassShowsIt() {
        add(rig, "limit", "default=80", "keep=true");
        List<String> stored = new ArrayList<>();
        rig.letters.onGlass = frame -> {
            if (frame != null && ((Cells) frame).lines().get(1).contains("Is 81")) {
                stored.add(afterKill("limit"));
            }
        };
        rig.press("select select next select");
        rig.clock.advance(5_000);
        assertEquals(">81 / Is 81", rig.words());
        assertEquals(Set.of("81"), Set.copyOf(stored));
        assertEquals(1, rig.devices.events().size());
    }

    @Test
    void format1StaysReadable() throws IOException {
        add(rig, "limit", "default=80", "keep=true");
        rig.set("limit", "Süd\n2");
        rig.clock.advance(100);
        assertEquals("oled-setting 1 bf2f6225\nSüd\n2", Files.readString(file));
        assertEquals("Süd\n2", afterKill("limit"));
    }

    @Test
    void aSettingOutlastsItsSenderAndReturnsToItsDefaultOnlyWhenRemoved() {
        add(rig, "limit", "default=80", "keep=true");
        Client sender = rig.gateway.client("bundle");
        sender.values().accept(Map.of("", "{\"limit\": 70}"), Duration.ofSeconds(1), Values.Option.FIELDS_ONLY);
        sender.values().discard("");
        sender.values().discard("limit");
        sender.close();
        rig.clock.advance(5_000);
        assertEquals("70 / Is 70", rig.words());
        assertEquals("70", afterKill("limit"));
        rig.values.remove("limit");
        rig.clock.advance(5_000);
        assertEquals("80 / Is 80", rig.words());
        assertFalse(Files.exists(file));
    }

    @Test
    void aFloodIsWrittenSeldomAndItsLastValueAtTheStop() throws IOException {
        Registration setting = add(rig, "limit", "keep=true");
        rig.screen("s", "row.1=Other");
        Set<String> written = new HashSet<>();
        for (int tenth = 0; tenth < 36_000; tenth++) {
            rig.values.set("limit", Integer.toString(tenth), null);
            rig.clock.advance(100);
            written.add(tenth % 5 == 0 ? Files.readString(file) : "");
        }
        assertEquals(1 + 69, written.size());
        setting.close();
        assertEquals("35999", afterKill("limit"));
    }

    @Test
    void anEditOfItsConfigurationLeavesASettingAsItWasSet() {
        Registration setting = add(rig, "limit", "default=80");
        rig.set("limit", "7");
        for (String keys : List.of("default=5", "keep=true", "default=6", "keep=true")) {
            String before = rig.values.all().get("limit");
            var spec = SettingSpec.read(new Settings(Rig.pairs("name=limit", keys)));
            setting = rig.gateway.values.replaceBySetting(setting, spec);
            rig.clock.advance(2_000);
            assertEquals(before, rig.values.all().get("limit"), keys);
            if (spec.keep()) {
                assertEquals(before, afterKill("limit"));
            }
            rig.set("limit", before + "1");
        }
    }

    @Test
    void aSettingThatIsNotKeptIsNotWritten() {
        add(rig, "limit", "default=80");
        rig.press("select select next select");
        assertEquals(">81 / Is 81", rig.words());
        assertFalse(Files.exists(file.getParent()));
    }

    @Test
    void aDiskThatTakesNothingChangesNothingAndIsTold() throws IOException {
        add(rig, "limit", "default=80", "keep=true");
        rig.press("select select next select");
        Files.createSymbolicLink(file.resolveSibling("limit.setting.new"), Path.of("/dev/full"));
        rig.press("select next select");
        assertEquals("Not / changed:", rig.words());
        assertHas("setting limit: cannot write " + file + ": No space left on device", rig.problems());
        assertEquals(List.of("81", "81"), List.of(rig.values.all().get("limit"), afterKill("limit")));
        rig.press("select select next select");
        assertEquals(List.of("82", ""), List.of(afterKill("limit"), rig.problems()));
    }

    @Test
    void damageToAFileIsToldAndCostsNoOtherSetting() throws IOException {
        List.of("limit", "a/" + "ü".repeat(120)).forEach(name -> {
            add(rig, name, "keep=true");
            rig.set(name, "12345");
        });
        rig.clock.advance(100);
        byte[] whole = Files.readAllBytes(file);
        var random = new Random(1);
        for (int length = 0; length < 2 * whole.length; length++) {
            byte[] damaged = Arrays.copyOf(whole, Math.min(length, whole.length));
            if (length >= whole.length) {
                damaged[length - whole.length] ^= (byte) (1 + random.nextInt(255));
            }
            Files.write(file, damaged);
            assertTrue(afterKill("limit").matches("80 (it is damaged|a later release wrote it)"), afterKill("limit"));
        }
        assertEquals("12345", afterKill("a/" + "ü".repeat(120)));

        Files.writeString(file, "oled-setting 2 new");
        var next = new Rig(folder);
        add(next, "limit", "keep=true");
        assertHas("a later release wrote it", next.problems());
        next.set("limit", "5");
        next.gateway.close();
        assertEquals("oled-setting 2 new", Files.readString(file.resolveSibling("limit.setting.unread")));
    }

    @Test
    void theBrightnessScalesTheContrastAndIsKept() {
        rig.display("front", "module=MONO", "contrast=200");
        rig.set("oled.brightness", "50");
        rig.clock.advance(100);
        assertEquals(100, rig.mono.look.contrast());
        assertHas(
                "a number from 10 to 100",
                assertThrows(IllegalArgumentException.class, () -> rig.set("oled.brightness", "0"))
                        .getMessage());
        assertEquals("50", new Rig(folder).values.all().get("oled.brightness"));
    }
}
