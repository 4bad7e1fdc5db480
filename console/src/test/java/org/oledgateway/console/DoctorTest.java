package org.oledgateway.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.Bus.Chip;
import org.oledgateway.bus.Bus.Finding;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Setup;
import org.oledgateway.support.settings.Settings;

class DoctorTest {
    @TempDir
    Path folder;

    @Test
    void onlyWhatADeviceNeedsIsToBeFixed() throws IOException {
        Files.createFile(folder.resolve("oled.ssd130x-front.cfg"));
        DeviceStatus front = offline("/dev/i2c-10 at 0x3c", "may not open /dev/i2c-10; there is also /dev/i2c-1");
        assertEquals(
                """
                unused  /dev/i2c-1      forbidden
                FIX     /dev/i2c-10     forbidden
                unused  /dev/spidevB.C  none found
                FIX     display front   offline: may not open /dev/i2c-10; there is also /dev/i2c-1
                    Its settings are in CONF/oled.ssd130x-front.cfg""",
                report(
                        List.of(front),
                        new Finding("/dev/i2c-1", false, "forbidden"),
                        new Finding("/dev/i2c-10", false, "forbidden"),
                        new Finding("/dev/spidevB.C", false, "none found")));
    }

    @ParameterizedTest
    @CsvSource({"mqtt site,oled.mqtt-site.cfg", "value a b,oled.value~a b.cfg", "oled.care,oled.care.cfg"})
    void otherProblemsLeadToTheirFiles(String source, String name) throws IOException {
        var files = new ConfigurationFiles(folder.toString(), Map.of());
        var problem = new Problem(source, "wrong");
        assertEquals(Optional.empty(), files.of(problem));
        assertEquals(Optional.of(Files.createFile(folder.resolve(name)).toString()), files.of(problem));
    }

    @Test
    void aModuleThatAnswersGetsItsFiles() {
        assertEquals("""
                ok  /dev/i2c-2  I2C

                A chip at 0x3d on /dev/i2c-2 answers, but is not configured.
                If it is a new display, this would drive it:

                # CONF/oled.ssd130x-front.cfg
                # The module is a guess from the address, which other kinds of chip have too.
                # It could also be: SSD1306, SH1106
                module = WEP012864Q
                i2c = 2
                address = 0x3d

                A chip at 0x14 on /dev/i2c-2 answers, but is not configured.
                If it is a new touch controller, this would drive it:

                # CONF/oled.gt911-front.cfg
                display = front
                i2c = 2""", report(List.of(), bus(2, free(0x14, 0), free(0x3d, 0))));
    }

    @ParameterizedTest
    @CsvSource({"0x46,SSD1306", "0x48,SH1106"})
    void theStatusByteGuidesTheGuess(int status, String module) {
        assertTrue(report(List.of(), bus(1, free(0x3c, status))).contains("module = " + module));
    }

    @Test
    void aChipThatAnswersElsewhereMayBeTheOfflineDisplay() {
        List<DeviceStatus> devices = List.of(offline("/dev/i2c-1 at 0x3c", "no answer"));
        String report = report(devices, bus(1, free(0x3d, 6)));
        assertTrue(report.contains("If it is the display front, set i2c = 1 and address = 0x3d in "), report);
        assertTrue(report.contains("oled.ssd130x-panel2.cfg"), report);
        assertFalse(report(devices, bus(1, free(0x3c, 6))).contains("not configured"));
    }

    @Test
    void anEmptyGatewayIsToldWhereToStart() {
        assertTrue(report(List.of(), bus(1)).contains("oled:modules PART"));
    }

    @ParameterizedTest
    @CsvSource({
        "SSD1306,8 8,true",
        "SSD1306,6 72 72,true",
        "SSD1306,0 0,true",
        "SSD1306,6 6,false",
        "SSD1306,8 6 8 6,false",
        "SSD1306,'',false",
        "SSD1309,0 0,false",
        "SSD1309,8 8,true",
        "SH1106,8 8,false"
    })
    void anSh1106IsSuspectedByASteadyStatus(String controller, String answers, boolean suspected) {
        var bus = new StatusBus(new ArrayDeque<>(Stream.of(answers.split(" ", -1))
                .filter(answer -> !answer.isEmpty())
                .map(Integer::valueOf)
                .toList()));
        assertEquals(suspected, Sh1106.hint(bus, "/dev/i2c-1", 0x3c, controller).isPresent());
    }

    @Test
    void aSurveyThatHangsIsGivenUpAndNotRepeated() throws InterruptedException {
        var surveyor = new Surveyor(Duration.ofMillis(10));
        var started = new CountDownLatch(1);
        var freed = new CountDownLatch(1);
        var runs = new AtomicInteger();
        Callable<BusSurvey> hanging = () -> {
            runs.incrementAndGet();
            started.countDown();
            freed.await();
            return new BusSurvey(List.of(), Map.of());
        };
        for (int i = 0; i < 3; i++) {
            assertTrue(surveyor.take(hanging).findings().get(0).detail().contains("hangs"));
        }
        started.await();
        assertEquals(1, runs.get());
        freed.countDown();
    }

    private String report(List<DeviceStatus> devices, Finding... findings) {
        var files = new ConfigurationFiles(
                folder.toString(), Map.of("display front", new Settings(Map.of("service.pid", "oled.ssd130x~front"))));
        return new Doctor(new Status(devices, List.of()), List.of(new ThreeModules()), files)
                .report(new BusSurvey(List.of(findings), Map.of()))
                .replace(folder.toString(), "CONF");
    }

    private static Finding bus(int number, Chip... chips) {
        return new Finding("/dev/i2c-" + number, true, "I2C", List.of(chips));
    }

    private static Chip free(int address, int reply) {
        return new Chip(address, null, OptionalInt.of(reply));
    }

    private static DeviceStatus offline(String wiring, String problem) {
        return new DeviceStatus(
                "front",
                DeviceStatus.Kind.DISPLAY,
                "SSD1306",
                DeviceStatus.State.OFFLINE,
                false,
                problem,
                Instant.EPOCH,
                wiring,
                List.of(),
                new DeviceStatus.Counters(1, 0, 0, Duration.ZERO),
                null);
    }

    private record StatusBus(Queue<Integer> answers) implements Bus {
        @Override
        public String name() {
            return "test";
        }

        @Override
        public Port open(String device, String part, Wiring wiring) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Finding> survey(Set<Integer> addresses) {
            return List.of();
        }

        @Override
        public OptionalInt peek(String path, int address, int register) {
            return answers.isEmpty() ? OptionalInt.empty() : OptionalInt.of(answers.remove());
        }
    }

    private static final class ThreeModules implements Driver {
        @Override
        public String factoryPid() {
            return "oled.ssd130x";
        }

        @Override
        public List<ModuleInfo> modules() {
            return List.of(
                    module("WEP012864Q", 0x3c, 0x3d, 0x14, 0x5d),
                    module("SH1106", 0x3c, 0x3d),
                    module("SSD1306", 0x3c, 0x3d));
        }

        @Override
        public Setup<DisplaySettings> read(Map<String, ?> properties) {
            throw new UnsupportedOperationException();
        }

        private static ModuleInfo module(String name, Integer... addresses) {
            return new ModuleInfo(name, name, name, null, null, null, null, List.of(), Set.of(addresses), List.of());
        }
    }
}
