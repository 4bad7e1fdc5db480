package org.oledgateway.driver.ssd130x;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.display.Display;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.kit.contract.DriverContract;
import org.oledgateway.kit.contract.Rig;
import org.oledgateway.sim.Traffic;

class Ssd130xTest extends DriverContract {
    private static final String F = """
            #####.
            #.....
            ####..
            #.....
            #.....
            ......
            ......
            ......
            .....#
            """;

    @Override
    protected Driver driver(List<Bus> buses) {
        return new Ssd130xDriver(buses);
    }

    @Override
    protected Display display(Driver driver, Map<String, Object> properties) {
        return new Ssd130xDisplay(driver, properties);
    }

    @Override
    protected List<String> wirings() {
        return List.of(
                "module=WEP012864Q i2c=1 address=0x3d reset=25",
                "module=REA009616B i2c=1 i2c.limit=64",
                "module=WEO012864G spi=0.1 dc=22 cs=1:22",
                "module=SSD1306-128x32 e=8 rw=9 cs=10",
                "module=SSD1306-72x40 wr=8 rd=9 reset=25",
                "module=SH1106 i2c=1",
                "module=SH1106 spi=0.0 dc=24 reset=25");
    }

    @Test
    void startsEachModuleWithItsVendorsValues() throws IOException {
        Map<String, String> vendors = Map.of(
                "WEP012864Q", "A8 3F, D3 00, 40, A6, DB 3C, A4, 81 6F, D5 C0, A1, C8, DA 12, D9 F1, FD 12",
                "WEO012864G", "A8 3F, D3 00, 40, A6, DB 34, A4, 81 4F, D5 70, A1, C8, DA 12, D9 22, FD 12",
                "REA009616B", "D5 73, A8 0F, D3 00, 40, 8D 14, AD 30, A1, C8, DA 02, 81 0F, D9 22, DB 30, A4, A6");
        for (var vendor : vendors.entrySet()) {
            Rig rig = rig("module=" + vendor.getKey() + " reset=25");
            rig.connection().show(rig.picture(F), new Look(true, rig.settings.contrast(), false));
            List<String> sent = rig.bench.takeCommands();
            assertEquals("reset", sent.get(0));
            assertEquals(
                    List.of("20 00", "21 00 7F", "22 00 07", "data", "AF"), sent.subList(sent.size() - 5, sent.size()));
            assertEquals(
                    new TreeSet<>(List.of((vendor.getValue() + ", E3, 2E").split(", "))),
                    new TreeSet<>(sent.subList(1, sent.size() - 5)));
            assertEquals(F, rig.corner(6, 9));
        }
    }

    @Test
    void everyInterfaceCarriesTheSameBytes() throws IOException {
        Set<List<String>> logs = new HashSet<>();
        for (String wiring : List.of("spi=0.0", "e=1", "wr=1")) {
            Rig rig = rig("module=WEO012864G " + wiring);
            rig.show(rig.picture(F));
            logs.add(rig.bench.takeCommands());
        }
        assertEquals(1, logs.size());
    }

    @Test
    void contrastAndInversionAreCommandsAlone() throws IOException {
        Rig rig = rig("module=SSD1306");
        rig.show(rig.picture("#."));
        rig.bench.takeCommands();
        rig.connection().show(rig.picture("#."), new Look(true, 7, true));
        assertEquals(List.of("81 07", "A7"), rig.bench.takeCommands());
        assertEquals(".##\n###\n", rig.corner(3, 2));
    }

    @Test
    void comWiringIsASetting() throws IOException {
        Rig rig = rig("module=SSD1306-128x32 com.pins=alternating");
        rig.show(rig.draw((x, y) -> y < 4 && x <= y ? 1 : 0));
        assertTrue(rig.bench.takeCommands().contains("DA 12"));
        assertEquals("....\n....\n", rig.corner(4, 2), "interlaced rows miss the top of this glass");
    }

    @Test
    void otherGlassGetsItsOwnGeometryAndBytes() throws IOException {
        Rig rig = rig("module=SSD1306 width=64 height=48 column.offset=2 init=AE,0xD9,0xF1,AD_30,81_CF");
        rig.show(rig.picture("#"));
        List<String> sent = rig.bench.takeCommands();
        assertTrue(sent.containsAll(List.of("A8 2F", "D9 F1", "AD 30")), sent::toString);
        assertFalse(sent.contains("D9 22") || sent.contains("AE") || sent.contains("81 CF"), sent::toString);
        assertEquals("..#.", rig.glass().toString().lines().toList().get(16).substring(0, 4));
        assertTrue(rig.settings.panel().notes().get(0).startsWith("init: skipped AE, 81 CF"));
    }

    @Test
    void anOffsetOfTwoFillsTheGlassOfALookAlike() throws IOException {
        Rig rig = new Rig(
                buses -> driver(List.of(new Substitute(buses.get(0), "SH1106"))), "module=SSD1306 column.offset=2");
        var random = new Random(1);
        Frame frame = rig.draw((x, y) -> x == 0 || x == 127 ? 1 : 0);
        for (int step = 0; step < 100; step++) {
            rig.show(frame);
            rig.assertShows(frame, "step " + step);
            frame = rig.altered(frame, random);
        }
    }

    @Test
    void anSh1106TakenForAnSsd1306ShowsOneStripAndNoise() throws IOException {
        Rig rig = new Rig(buses -> driver(List.of(new Substitute(buses.get(0), "SH1106"))), "module=SSD1306");
        rig.show(rig.picture(""));
        assertTrue(rig.glass()
                        .toString()
                        .lines()
                        .filter(row -> row.matches(".{8,}#.*"))
                        .count()
                >= 56);
    }

    @Test
    void anSh1106sConverterIsSetOnConnectingOnWakingAndAfterAFaultButNotByARefresh() throws IOException {
        Rig rig = rig("module=SH1106");
        Pixels picture = rig.picture(F);
        Supplier<List<String>> switching = () -> rig.bench.takeCommands().stream()
                .filter(command -> command.matches("A[DEF].*"))
                .toList();
        List<String> restart = List.of("AE", "AD 8B", "AF");
        rig.show(picture);
        assertEquals(restart, switching.get());
        rig.connection().refresh(picture, Rig.ON);
        assertEquals(List.of("AF"), switching.get());
        rig.connection().show(picture, Rig.OFF);
        assertEquals(List.of("AE"), switching.get());
        rig.show(picture);
        assertEquals(restart, switching.get());
        rig.bench.traffic().fail(0, 0);
        assertThrows(IOException.class, rig.connection()::probe);
        rig.connection().refresh(picture, Rig.ON);
        assertEquals(restart, switching.get());
        assertEquals(List.of(), rig.bench.violations());
    }

    @ParameterizedTest
    @CsvSource({
        "SH1106, 02 10",
        "SSD1306-72x40, 0C 11",
        "SSD1306-64x48, 00 12",
        "SSD1306-64x32, 00 12",
        "SSD1315, 00 10"
    })
    void theFirstPixelLiesAtTheModulesOwnColumn(String module, String column) throws IOException {
        Rig rig = rig("module=" + module);
        rig.show(rig.picture(""));
        rig.bench.takeCommands();
        rig.show(rig.picture("#\n.#"));
        assertTrue(String.join(" ", rig.bench.takeCommands()).endsWith("B0 " + column + " data"));
        assertEquals("#..\n.#.\n...\n", rig.corner(3, 3));
    }

    @Test
    void sendsNoPositionThatTheChipHolds() throws IOException {
        Rig rig = rig("module=WEP012864Q");
        rig.show(rig.picture(""));
        assertEquals(23_110, rig.microsFor(rig.draw((x, y) -> 1)), "the data alone, in one call");
        rig.show(rig.picture(""));
        rig.show(rig.picture("#"));
        rig.bench.takeCommands();
        long calls = rig.bench.traffic().counts().calls();
        rig.show(rig.picture("#" + ".".repeat(8) + "#" + ".".repeat(40) + "#"));
        assertEquals(List.of("09", "data", "02", "13", "data"), rig.bench.takeCommands());
        assertEquals(calls + 1, rig.bench.traffic().counts().calls());
    }

    @Test
    void noTransferExceedsTheLimit() throws IOException {
        for (int limit : List.of(8, 9, 44, 500)) {
            Rig rig = rig("module=WEP012864Q i2c.limit=" + limit);
            showSome(rig);
            assertEquals(limit, rig.bench.traffic().counts().longestTransfer());
        }
    }

    @Test
    void adaptsToNarrowAdapters() throws IOException {
        for (Traffic.Adapter adapter : List.of(
                new Traffic.Adapter(1, 33, 1, 33),
                new Traffic.Adapter(42, 8192, 42, 32),
                new Traffic.Adapter(42, 8192, 1, 61),
                new Traffic.Adapter(42, 8192, 2, 8192),
                new Traffic.Adapter(42, 8192, 1, 2))) {
            Rig rig = rig("module=WEP012864Q");
            rig.bench.traffic().use(adapter);
            showSome(rig);
        }
        Rig useless = rig("module=WEP012864Q");
        useless.bench.traffic().use(new Traffic.Adapter(42, 8192, 1, 1));
        assertThrows(IOException.class, useless::connection);
    }

    @Test
    void learnsThatAnAdapterFailsRepeatedStarts() throws IOException {
        for (BusException.Kind error : List.of(BusException.Kind.NO_ANSWER, BusException.Kind.FAILED)) {
            Rig rig = rig("module=WEP012864Q");
            rig.bench.traffic().use(new Traffic.Adapter(42, 8192, 1, 8192, error));
            showSome(rig);
        }
    }

    @Test
    void joinsNoWritesIfToldNotTo() throws IOException {
        Rig rig = rig("module=WEP012864Q i2c.join=false");
        rig.bench.traffic().use(new Traffic.Adapter(42, 8192, 1, 8192, BusException.Kind.FAILED));
        Pixels dots = rig.draw((x, y) -> x % 18 == 0 && y == x / 2 ? 1 : 0);
        rig.show(rig.picture(""));
        long calls = rig.bench.traffic().counts().calls();
        rig.show(dots);
        assertTrue(rig.bench.traffic().counts().calls() > calls + 1);
        rig.assertShows(dots, "in single writes");
    }

    @Test
    void stopsChainingAfterTwoFailuresButNotAfterOne() throws IOException {
        Rig rig = rig("module=WEP012864Q");
        Pixels dark = rig.picture("");
        Pixels dots = rig.draw((x, y) -> x % 18 == 0 && y == x / 2 ? 1 : 0);
        rig.show(dark);
        rig.bench.traffic().fail(0, 0);
        assertThrows(IOException.class, () -> rig.show(dots));
        rig.show(dark);
        long calls = rig.bench.traffic().counts().calls();
        rig.show(dots);
        assertEquals(calls + 1, rig.bench.traffic().counts().calls(), "a glitch changes nothing");

        rig.bench.traffic().use(new Traffic.Adapter(42, 8192, 3, 8192, BusException.Kind.FAILED));
        for (int failure = 0; failure < 2; failure++) {
            assertThrows(IOException.class, () -> rig.show(dark));
            rig.show(dots);
        }
        showSome(rig);
    }

    @Test
    void waitsOnlyAfterAResetPulse() throws IOException {
        Map<String, Integer> waits = Map.of("i2c=1", 0, "spi=0.0", 0, "i2c=1 reset=25", 110, "spi=0.0 reset=25", 110);
        for (var wait : waits.entrySet()) {
            Rig rig = rig("module=SSD1306 " + wait.getKey());
            rig.show(rig.picture(F));
            assertEquals(Duration.ofMillis(wait.getValue()), rig.bench.paused(), wait.getKey());
        }
    }

    @Test
    void asksASlowChipAgainButGivesUpWithinASecond() throws IOException {
        Rig rig = rig("module=SSD1306 reset=25");
        rig.bench.deafAfterReset(Duration.ofMillis(200));
        rig.connection();
        assertEquals(List.of("reset", "E3"), rig.bench.takeCommands());

        Rig absent = rig("module=SSD1306 reset=25");
        absent.bench.deafAfterReset(Duration.ofDays(1));
        assertThrows(IOException.class, absent::connection);
        assertEquals(Duration.ofMillis(860), absent.bench.paused());
    }

    @Test
    void anAbsentPanelFailsTheProbeAndTheConnect() throws IOException {
        Rig rig = rig("module=REA009616B");
        rig.show(rig.picture(F));
        rig.bench.plug(false);
        assertThrows(IOException.class, rig.connection()::probe);
        rig.bench.plug(true);
        rig.show(rig.picture(F));
        assertEquals(F, rig.corner(6, 9));
        rig.bench.plug(false);
        rig.close();
        assertThrows(IOException.class, rig::connection);
        assertEquals(0, rig.bench.openPorts());
    }

    @Test
    void theFormOffersEveryModule() throws IOException {
        String form = Files.readString(Path.of("src/main/java/org/oledgateway/driver/ssd130x/Ssd130xForm.java"));
        for (ModuleInfo module : Model.infos()) {
            assertTrue(form.contains("value = \"" + module.name() + "\""), module.name());
        }
    }

    @Test
    void describesItsWiring() {
        Panel panel = read("module=WEP012864Q i2c=1").settings().panel();
        assertEquals("/dev/i2c-1 at 0x3c", panel.wiring());
        assertTrue(panel.notes().get(0).startsWith("no reset pin"));
        assertEquals(
                List.of(),
                read("module=WEP012864Q i2c=1 reset=4").settings().panel().notes());
        Panel selected =
                read("module=WEP012864Q spi=0.0 dc=1 reset=2 cs=3").settings().panel();
        assertTrue(selected.notes().get(0).contains("cs-gpios"));
    }

    @Test
    void namesMistakes() {
        assertEquals(
                "spi.hz = '8000000': expected a whole number from 10000 to 4000000",
                read("module=SH1106 spi=0.0 dc=24 spi.hz=8000000").problem());
        assertEquals(
                "address = '0x3d': expected 0x3c",
                read("module=REA009616B i2c=1 address=0x3d").problem());
        assertEquals(
                "init = '8D 14': expected this chip's commands; it has no 8D",
                read("module=WEP012864Q i2c=1 init=8D_14").problem());
        assertEquals(
                "init = 'A8': expected 1 more after A8",
                read("module=WEP012864Q i2c=1 init=A8").problem());
        assertTrue(read("modul=SSD1306").problem().startsWith("module is missing: expected one of WEP012864Q, "));
    }

    private static void showSome(Rig rig) throws IOException {
        var random = new Random(1);
        Frame frame = rig.noise(random);
        for (int step = 0; step < 20; step++) {
            rig.show(frame);
            rig.assertShows(frame, "step " + step);
            frame = rig.altered(frame, random);
        }
        assertEquals(List.of(), rig.bench.violations());
    }

    /** Puts another module on the bench than the driver believes. */
    private record Substitute(Bus bus, String part) implements Bus {
        @Override
        public String name() {
            return bus.name();
        }

        @Override
        public Port open(String device, String believed, Wiring wiring) throws BusException {
            return bus.open(device, part, wiring);
        }

        @Override
        public List<Finding> survey(Set<Integer> addresses) {
            return bus.survey(addresses);
        }
    }
}
