package org.oledgateway.bus;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How a device is connected. Pins are line offsets on one GPIO chip, and an absent one is tied to its idle level.
 *
 * @param bus the {@link Bus#name} of the service to use
 * @param gpio a GPIO chip's number, path or label; null for the board's header
 * @param select the active-low chip select, where a GPIO line drives it
 */
public record Wiring(String bus, @Nullable String gpio, Via via, OptionalInt reset, OptionalInt select) {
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
}
