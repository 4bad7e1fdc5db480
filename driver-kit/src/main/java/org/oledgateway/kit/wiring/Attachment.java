package org.oledgateway.kit.wiring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.support.settings.Settings;

/**
 * A device, its wiring, and the buses among which that chooses.
 *
 * @param device and {@code part} are as {@link Bus#open} takes them
 * @param addresses where the chip can be on I2C, the usual address first
 * @param joinsWrites whether writes on I2C may share a transfer, by repeated starts
 */
public record Attachment(
        List<Bus> buses, String device, String part, Wiring wiring, List<Integer> addresses, boolean joinsWrites) {
    /** One that joins its writes. */
    public Attachment(List<Bus> buses, String device, String part, Wiring wiring, List<Integer> addresses) {
        this(buses, device, part, wiring, addresses, true);
    }
    /** The first steps on a port, which make a connection of it. */
    public interface Opening<T> {
        T on(Port port) throws IOException;
    }

    /** Reads the wiring from a device's settings, and throws an {@link IllegalArgumentException} for a wrong key. */
    public static Attachment read(
            Settings settings, List<Bus> buses, String device, String part, Interfaces interfaces) {
        return new Attachment(
                buses,
                device,
                part,
                WiringReader.read(settings, buses, interfaces),
                interfaces.addresses(),
                settings.flag("i2c.join", true));
    }

    /** An I2C address as people write it. */
    public static String hex(int address) {
        return "0x" + Integer.toHexString(address);
    }

    /** Opens a port and hands it over. If {@code opening} fails, the port is closed again. */
    public <T> T open(Opening<T> opening) throws IOException {
        Port port = bus().orElseThrow(() -> new BusException(
                        BusException.Kind.MISSING,
                        "bus = " + wiring.bus() + " is not installed: start the bundle org.oledgateway.bus."
                                + wiring.bus()))
                .open(device, part, wiring);
        try {
            return opening.on(port);
        } catch (IOException | RuntimeException e) {
            port.close();
            throw e;
        }
    }

    /** The I2C address that is configured, or else the usual one. */
    public int address() {
        return ((Wiring.ViaI2c) wiring.via()).address().orElseGet(() -> addresses.get(0));
    }

    /** The wiring in a few words. */
    public String describe() {
        Wiring.Via via = wiring.via();
        if (via instanceof Wiring.ViaI2c i2c) {
            return onBus() + (simulated() ? "simulated I2C" : i2c.path()) + " at " + hex(address());
        }
        if (via instanceof Wiring.ViaSpi spi) {
            return simulated() ? "simulated SPI" : onBus() + spi.path() + " at " + spi.hertz() / 1000 + " kHz";
        }
        if (via instanceof Wiring.ViaLine output) {
            Wiring.Line line = wiring.line(output.pin());
            return (simulated() ? "simulated " : onBus()) + "GPIO " + (line.chip() == null ? "" : line.chip() + ":")
                    + line.offset();
        }
        String kind = via instanceof Wiring.Via6800 parallel
                ? parallel.data().size() + "-bit 6800"
                : via instanceof Wiring.Via8080 parallel ? parallel.data().size() + "-bit 8080" : "serial";
        return simulated() ? "simulated " + kind : onBus() + kind + " on GPIO";
    }

    /** What the operator should know of this wiring, such as which GPIO chip the bus took for it. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(bus().map(bus -> bus.notes(wiring)).orElse(List.of()));
        if (wiring.via() instanceof Wiring.ViaSpi && wiring.select().isPresent() && !simulated()) {
            notes.add("cs stays low between SPI transfers, so the panel can hear another device's bytes;"
                    + " on a shared bus remove the key and list the line under cs-gpios in the device tree");
        }
        return notes;
    }

    private Optional<Bus> bus() {
        for (Bus bus : buses) {
            if (bus.name().equals(wiring.bus())) {
                return Optional.of(bus);
            }
        }
        return Optional.empty();
    }

    /** Names a bus that another bundle contributes. */
    private String onBus() {
        return simulated() || wiring.bus().equals(WiringReader.LINUX) ? "" : wiring.bus() + ": ";
    }

    public boolean simulated() {
        return wiring.bus().equals(WiringReader.SIMULATOR);
    }
}
