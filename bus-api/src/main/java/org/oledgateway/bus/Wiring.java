package org.oledgateway.bus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How a device is connected. A pin is a number, and an absent one is tied to its idle level. The number is a line
 * offset on the chip {@code gpio}, unless {@code otherChips} says which line it stands for.
 *
 * @param bus the {@link Bus#name} of the service to use
 * @param gpio a GPIO chip's number, path or label; null for the board's header
 * @param select the active-low chip select, where a GPIO line drives it
 * @param otherChips the pins written as {@code CHIP:LINE}. Their numbers lie above 65535, where no line offset does
 */
public record Wiring(
        String bus,
        @Nullable String gpio,
        Via via,
        OptionalInt reset,
        OptionalInt select,
        Map<Integer, Line> otherChips) {

    public Wiring {
        otherChips = Map.copyOf(otherChips);
    }

    /** A wiring with every pin on the chip {@code gpio}. */
    public Wiring(String bus, @Nullable String gpio, Via via, OptionalInt reset, OptionalInt select) {
        this(bus, gpio, via, reset, select, Map.of());
    }

    /** The line that a pin's number stands for. */
    public Line line(int pin) {
        return otherChips.getOrDefault(pin, new Line(gpio, pin));
    }

    /** The numbers of all pins that are wired. */
    public List<Integer> pins() {
        List<Integer> pins = new ArrayList<>();
        if (via instanceof ViaI2c i2c) {
            i2c.interrupt().ifPresent(pins::add);
        } else if (via instanceof ViaSpi spi) {
            pins.add(spi.dc());
        } else if (via instanceof Via6800 parallel) {
            pins.addAll(List.of(parallel.dc(), parallel.e()));
            parallel.rw().ifPresent(pins::add);
            pins.addAll(parallel.data());
        } else if (via instanceof Via8080 parallel) {
            pins.addAll(List.of(parallel.dc(), parallel.wr()));
            parallel.rd().ifPresent(pins::add);
            pins.addAll(parallel.data());
        } else if (via instanceof ViaSerial serial) {
            pins.addAll(List.of(serial.clock(), serial.data()));
        } else if (via instanceof ViaLine line) {
            pins.add(line.pin());
        }
        reset.ifPresent(pins::add);
        select.ifPresent(pins::add);
        return List.copyOf(pins);
    }

    /**
     * A GPIO line.
     *
     * @param chip a GPIO chip's number, path or label; null for the board's header
     */
    public record Line(@Nullable String chip, int offset) {}

    /** The interface that carries the bytes. Data lines are listed from the lowest bit. */
    public sealed interface Via {}

    /**
     * I2C.
     *
     * @param address absent if the driver chooses
     * @param longestTransfer the most bytes for which one transfer may hold the bus
     */
    public record ViaI2c(String path, OptionalInt address, OptionalInt interrupt, int longestTransfer) implements Via {}

    /** Four-wire SPI, with a line that tells data from commands. */
    public record ViaSpi(String path, int dc, int hertz) implements Via {}

    /** A 6800 bus, latched as E falls. A character module calls {@code dc} RS. */
    public record Via6800(int dc, int e, OptionalInt rw, List<Integer> data) implements Via {}

    /** An 8080 bus, latched as WR rises. */
    public record Via8080(int dc, int wr, OptionalInt rd, List<Integer> data) implements Via {}

    /** A clock and a data line that the host moves bit by bit, for words that SPI hardware cannot send. */
    public record ViaSerial(int clock, int data) implements Via {}

    /** One line that switches a lamp or a buzzer. */
    public record ViaLine(int pin) implements Via {}
}
