package org.oledgateway.kit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.simulator.ModuleModel;
import org.oledgateway.display.Display;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.display.Setup;
import org.oledgateway.sim.SimulatedBus;

/** What every display driver must do, on each of its interfaces. Each driver's tests extend it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class DriverContract {
    private static final List<String> ODD_VALUES = List.of(
            "",
            " ",
            "0",
            "1",
            "-1",
            "2",
            "24",
            "0x3c",
            "0x78",
            "2:13",
            ":",
            "0.0",
            "1,2,3,4",
            "1,2,3,4,5,6,7,8",
            "1,,2",
            "99999999999999999999",
            "sim",
            "SIM",
            "/dev/../etc/passwd",
            "graphic",
            "A8",
            "A0 C7",
            "B8 01",
            "true",
            "90",
            "a\nb",
            "\0",
            "é😀",
            "x".repeat(5000));

    protected abstract Driver driver(List<Bus> buses);

    /** A configuration for each interface and mode. */
    protected abstract List<String> wirings();

    /** The component, as Declarative Services would make it. */
    protected abstract Display display(Driver driver, Map<String, Object> properties);

    /** The simulator's models that the driver's bundle brings. */
    protected List<ModuleModel> models() {
        return List.of();
    }

    /** True only for a chip with a setting that it takes while off, so that a refresh switches off for a few bytes. */
    protected boolean switchesOffInRefresh(String keys) {
        return false;
    }

    protected final Rig rig(String keys) {
        return new Rig(this::driver, keys, models().toArray(ModuleModel[]::new));
    }

    protected final Setup<DisplaySettings> read(String keys) {
        return driver(List.of()).read(Rig.properties(keys));
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void updatesLeaveTheSameGlassAsWholeFrames(String keys) throws IOException {
        var random = new Random(1);
        Rig rig = rig(keys);
        Frame frame = rig.noise(random);
        for (int step = 0; step < 120; step++) {
            rig.show(frame);
            rig.assertShows(frame, "step " + step);
            frame = step % 10 > 7 ? rig.noise(random) : rig.altered(frame, random);
            if (step % 50 == 49) {
                rig.close();
            }
        }
        rig.close();
        assertEquals(List.of(), rig.bench.violations());
        assertFalse(rig.bench.glass().on());
        assertEquals(0, rig.bench.openPorts());
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void startsAChipThatIsSlowToLeaveReset(String keys) throws IOException {
        Rig rig = rig(keys);
        // Only a chip that can answer can be asked again.
        rig.bench.deafAfterReset(Duration.ofMillis(rig.settings.panel().confirmsPresence() ? 800 : 100));
        Frame frame = rig.noise(new Random(11));
        rig.show(frame);
        rig.assertShows(frame, "the first frame");
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void anUnchangedFrameCostsNothing(String keys) throws IOException {
        Rig rig = rig(keys);
        assertTrue(rig.microsFor(rig.noise(new Random(2))) > 0);
        assertEquals(0, rig.microsFor(rig.noise(new Random(2))));
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void refreshHealsNoiseAndPowerLoss(String keys) throws IOException {
        var random = new Random(3);
        Rig rig = rig(keys);
        Frame frame = rig.noise(random);
        rig.show(frame);
        for (int round = 0; round < 60; round++) {
            rig.bench.scramble();
            if (round % 10 == 0) {
                rig.bench.plug(false);
                rig.bench.plug(true);
            }
            rig.connection().refresh(frame, Rig.ON);
            rig.assertShows(frame, "refresh " + round);
            frame = rig.altered(frame, random);
            rig.show(frame);
            rig.assertShows(frame, "update " + round);
        }
    }

    /** A refresh that is cut short shows the glass as it is at that moment. */
    @ParameterizedTest
    @MethodSource("wirings")
    void refreshNeverBlinksNorWakes(String keys) throws IOException {
        for (Look look : List.of(Rig.ON, Rig.OFF)) {
            Rig rig = rig(keys);
            Frame frame = rig.noise(new Random(4));
            rig.connection().show(frame, look);
            Pixels before = rig.glass();
            long calls = callsOf(rig, () -> rig.connection().refresh(frame, look));
            for (long cut = 0; cut < Math.max(calls, 64); cut += cut < 64 ? 1 : calls / 20) {
                rig.bench.traffic().fail(cut % calls, calls < 64 ? (int) cut : 1);
                assertThrows(IOException.class, () -> rig.connection().refresh(frame, look));
                if (rig.bench.glass().on() || !switchesOffInRefresh(keys)) {
                    rig.assertShows(before, "cut at " + cut);
                    assertEquals(look.on(), rig.bench.glass().on());
                }
                rig.connection().refresh(frame, look);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void aSleepingPanelStaysDarkAndWakesToTheLatestFrame(String keys) throws IOException {
        var random = new Random(5);
        Rig rig = rig(keys);
        rig.show(rig.noise(random));
        Frame latest = rig.noise(random);
        rig.connection().show(latest, Rig.OFF);
        assertFalse(rig.bench.glass().on());
        rig.show(latest);
        rig.assertShows(latest, "awake");
        for (int round = 0; round < 10; round++) {
            rig.bench.scramble();
            rig.connection().refresh(latest, Rig.OFF);
            assertFalse(rig.bench.glass().on());
        }
        rig.show(latest);
        rig.assertShows(latest, "awake after noise");
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void survivesTheFailureOfEachOperationOfTheStart(String keys) throws IOException {
        Rig clean = rig(keys);
        Frame frame = clean.plainNoise(new Random(6));
        failInTurn(callsOf(clean, () -> clean.show(frame)), (skip, delivered) -> {
            Rig rig = rig(keys);
            rig.bench.traffic().fail(skip, delivered);
            try {
                rig.connection();
            } catch (IOException e) {
                assertEquals(0, rig.bench.openPorts());
            }
            try {
                rig.show(frame);
            } catch (IOException e) {
                rig.show(frame);
            }
            rig.assertShows(frame, "operation " + skip + " failed after " + delivered);
        });
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void survivesTheFailureOfEachOperationOfAnUpdate(String keys) throws IOException {
        var random = new Random(7);
        Rig rig = rig(keys);
        Frame first = rig.plainNoise(random);
        Frame second = rig.altered(first, random);
        rig.show(first);
        failInTurn(callsOf(rig, () -> rig.show(second)), (skip, delivered) -> {
            rig.close();
            rig.show(first);
            rig.bench.traffic().fail(skip, delivered);
            assertThrows(IOException.class, () -> rig.show(second));
            if (skip % 3 == 2) {
                rig.close();
                assertFalse(rig.bench.glass().on());
            }
            rig.show(second);
            rig.assertShows(second, "operation " + skip + " failed after " + delivered);
        });
    }

    @Test
    void theSteadyStateAllocatesNothing() throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (String keys : wirings()) {
            Rig rig = new Rig(buses -> driver(List.of(new SilentBus(0))), keys);
            var random = new Random(10);
            Frame first = rig.noise(random);
            Frame[] frames = {first, first, rig.altered(first, random), rig.noise(random)};
            long allocated = 0;
            for (int round = 0; round < 2; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int step = 0; step < 400; step++) {
                    rig.show(frames[step % frames.length]);
                }
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            assertEquals(0, allocated / 400, keys);
        }
    }

    @Test
    void everyModuleRunsOnTheSimulatorWithoutWiring() throws IOException {
        for (ModuleInfo module : driver(List.of()).modules()) {
            Rig rig = rig("module=" + module.partNumber().toLowerCase(Locale.ROOT));
            assertEquals(module.format(), rig.settings.panel().format());
            Frame frame = rig.noise(new Random(8));
            rig.show(frame);
            rig.assertShows(frame, module.name());
            assertEquals(List.of(), rig.bench.violations());
        }
    }

    @Test
    void everyExampleIsAValidConfiguration() {
        for (ModuleInfo module : driver(List.of()).modules()) {
            for (ModuleInfo.Interface wiring : module.interfaces()) {
                assertTrue(wiring.example().get(0).startsWith(wiring.keys().get(0) + " = "));
                String keys = "module=" + module.name() + " "
                        + String.join(" ", wiring.example()).replace(" = ", "=");
                assertNull(read(keys).problem());
                // A form that was written for an earlier kit lacks this one, and works without it.
                List<String> needed = wiring.keys().stream()
                        .filter(key -> !key.equals("i2c.join"))
                        .toList();
                assertTrue(read(keys).keys().containsAll(needed), "the form lacks one of " + needed);
            }
        }
    }

    @Test
    void onlyHardwareSettingsMakeAnotherPanel() {
        Driver driver = driver(List.of(SimulatedBus.withVirtualClock()));
        String keys = "bus=sim " + wirings().get(0);
        Panel panel = driver.read(Rig.properties(keys)).settings().panel();
        String looks =
                panel.format() instanceof Format.Matrix ? " rank=3 rotation=90 invert=true contrast=9" : " rank=3";
        assertEquals(
                panel,
                display(driver, Rig.properties(keys + looks)).setup().settings().panel());
        assertNotEquals(
                panel, driver.read(Rig.properties(keys + " cs=99")).settings().panel());
    }

    @Test
    void aMissingBusIsAnErrorAndNoFallback() {
        Panel panel = read("bus=sim " + wirings().get(0)).settings().panel();
        assertEquals(
                "bus = sim is not installed: start the bundle org.oledgateway.bus.sim",
                assertThrows(IOException.class, panel::connect).getMessage());
    }

    @Test
    void listsItsKeysAndLetsAllOthersPass() {
        for (String keys : wirings()) {
            Setup<DisplaySettings> setup = read("bus=sim rank=high key.of.a.later.release=1 " + keys);
            assertNull(setup.problem());
            assertNotNull(setup.settings());
            assertTrue(setup.keys().containsAll(Rig.properties(keys).keySet()), keys);
        }
    }

    @Test
    void anySettingsGiveAWorkingPanelOrANamedProblem() throws IOException {
        SimulatedBus bus = SimulatedBus.withVirtualClock();
        models().forEach(bus::addModel);
        Driver driver = driver(List.of(bus));
        List<String> keys = read(wirings().get(0)).keys().stream().sorted().toList();
        var random = new Random(9);
        for (int round = 0; round < 1500; round++) {
            Map<String, Object> properties =
                    Rig.properties("bus=sim " + wirings().get(round % wirings().size()));
            String key = keys.get(random.nextInt(keys.size()));
            properties.put(key, ODD_VALUES.get(random.nextInt(ODD_VALUES.size())));
            Setup<DisplaySettings> setup = driver.read(properties);
            if (setup.settings() == null) {
                assertTrue(
                        setup.problem().matches("(.*" + key + "|.* belongs to |.* is used twice: |.* is missing: ).*"),
                        key + ": " + setup.problem());
                assertEquals(1, setup.problem().lines().count());
            } else if (key.equals("bus")) {
                assertNotNull(setup.settings().panel().wiring());
            } else {
                try (Panel.Connection connection = setup.settings().panel().connect()) {
                    connection.show(Frame.blank(setup.settings().panel().format()), Rig.ON);
                }
            }
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private interface Failure {
        void inject(long skip, int delivered) throws IOException;
    }

    private static long callsOf(Rig rig, Step step) throws IOException {
        long before = rig.bench.traffic().counts().calls();
        step.run();
        return rig.bench.traffic().counts().calls() - before;
    }

    /** A few transfers are each cut at many lengths; each of many GPIO calls fails before or after it acts. */
    private static void failInTurn(long calls, Failure failure) throws IOException {
        for (long skip = 0; skip < calls; skip++) {
            int lengths = calls < 24 ? 48 : calls < 300 ? 2 : 1;
            for (int delivered = 0; delivered < lengths; delivered++) {
                failure.inject(skip, lengths == 1 ? (int) (skip / 2 % 2) : delivered);
            }
        }
    }
}
