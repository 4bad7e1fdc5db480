package org.oledgateway.bus.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.BusException.Kind;
import org.oledgateway.bus.Lines;
import org.oledgateway.bus.Lines.Edge;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.linux.FakeGpio.Age;

class GpioTest extends Board {
    @ParameterizedTest
    @EnumSource
    void linesStartAtTheirLevelsAndTurnRound(Age age) throws BusException {
        kernel.gpio.age = age;
        kernel.gpio.inputs = 0b1110;
        port.outputs(List.of(25), 1);
        Lines data = port.outputs(List.of(12, 4, 5), 0b001);
        data.set(0b110);
        data.makeInputs(Edge.NONE);
        assertEquals(0b110, data.get());
        data.makeOutputs(0b101);

        assertEquals(
                List.of(
                        "[25] out 1",
                        "[12, 4, 5] out 100",
                        "[12, 4, 5] set 011",
                        "[12, 4, 5] in",
                        "[12, 4, 5] out 101"),
                kernel.log);
    }

    @ParameterizedTest
    @EnumSource
    void aWaitTakesAllQueuedEdgesAndNoStaleOnes(Age age) throws BusException {
        kernel.gpio.age = age;
        Lines interrupt = port.inputs(List.of(17), Edge.RISING);
        kernel.gpio.events = 1;
        interrupt.makeOutputs(0);
        interrupt.makeInputs(Edge.FALLING);
        assertEquals(List.of("[17] in rising", "[17] out 0", "[17] in falling"), kernel.log);
        assertFalse(interrupt.awaitEdge(Duration.ZERO));

        kernel.gpio.events = 50;
        kernel.fail(0, -4);
        assertTrue(interrupt.awaitEdge(Duration.ofDays(1)));
        assertFalse(interrupt.awaitEdge(Duration.ofMillis(1)));
    }

    @Test
    void anInterruptEndsAWait() throws BusException {
        Lines interrupt = port.inputs(List.of(17), Edge.FALLING);
        Thread.currentThread().interrupt();
        assertFalse(interrupt.awaitEdge(Duration.ofSeconds(Long.MAX_VALUE)));
        assertTrue(Thread.interrupted());
    }

    @ParameterizedTest
    @EnumSource
    void aBusyLineNamesItsHolder(Age age) throws BusException {
        kernel.gpio.age = age;
        kernel.gpio.consumers.put(8, "spi0 CS0");
        open("ü".repeat(20), null).outputs(List.of(25), 0);
        assertFails(Kind.BUSY, () -> port.outputs(List.of(7, 8), 0), "line 8", GPIO, "'spi0 CS0'", "another pin");
        assertFails(Kind.BUSY, () -> port.outputs(List.of(25), 0), "line 25", "'oled:" + "ü".repeat(13) + "'");
    }

    @Test
    void linesThatCannotServeAreExplained() throws BusException {
        assertFails(Kind.MISSING, () -> port.outputs(List.of(54), 0), GPIO, "no line 54", "0 to 53");
        assertFails(Kind.UNSUPPORTED, () -> port.outputs(List.of(4, 4), 0), "different lines");
        kernel.fail(1, -6);
        assertFails(Kind.UNSUPPORTED, () -> port.inputs(List.of(17), Edge.FALLING), "line 17", GPIO, "edges");
    }

    @Test
    void theChipIsChosenByNumberPathOrLabel() throws IOException {
        create("/dev/gpiochip11", "");
        create("/dev/gpiochip2", "");
        assertEquals(GPIO, chipFor(null));
        kernel.gpio.labels.put("/dev/gpiochip11", "pinctrl-rp1");
        Files.createSymbolicLink(locate("/dev/gpiochip4"), Path.of("gpiochip11"));
        for (String name :
                Arrays.asList(null, "11", "011", "0xb", "4", "gpiochip11", "/dev/gpiochip11", "pinctrl-rp1")) {
            assertEquals("/dev/gpiochip11", chipFor(name), name);
        }
        assertFails(Kind.MISSING, () -> chipFor("soc"), "several", GPIO, "/dev/gpiochip2");
        assertFails(Kind.MISSING, () -> chipFor("other"), "'other'", "/dev/gpiochip11 (pinctrl-rp1)");
        assertFails(Kind.MISSING, () -> chipFor("3"), "/dev/gpiochip3", GPIO);
    }

    @Test
    void aRaspberryPiWhoseHeaderIsForbiddenDoesNotFallBackOnChipZero() throws IOException {
        create("/dev/gpiochip4", "");
        kernel.refusals.put("/dev/gpiochip4", 13);
        assertEquals(GPIO, chipFor(null));
        create("/proc/device-tree/model", "Raspberry Pi 5 Model B\0");
        assertFails(Kind.FORBIDDEN, () -> chipFor(null), "/dev/gpiochip4");
    }

    private String chipFor(String gpio) throws BusException {
        try (Port other = open("back", gpio)) {
            other.outputs(List.of(1), 0);
            return kernel.gpio.lastChip;
        }
    }
}
