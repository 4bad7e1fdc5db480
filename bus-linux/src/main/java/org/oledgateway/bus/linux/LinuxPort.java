package org.oledgateway.bus.linux;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.I2c;
import org.oledgateway.bus.Lines;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Spi;
import org.oledgateway.bus.linux.device.GpioChip;
import org.oledgateway.bus.linux.device.GpioLines;
import org.oledgateway.bus.linux.device.I2cDevice;
import org.oledgateway.bus.linux.device.LineSetup;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Node;
import org.oledgateway.bus.linux.kernel.NodeKind;
import org.oledgateway.bus.linux.provider.DeviceContext;
import org.oledgateway.support.settings.Texts;

/** What one device holds. */
final class LinuxPort implements Port {
    /** A sleep overshoots by more than this, so shorter waits are spent spinning. */
    private static final long SHORTEST_SLEEP_NANOS = 20_000;

    private final Host host;
    private final Claims claims;
    private final String device;
    private final String part;
    private final @Nullable String gpio;
    private final AtomicLong busNanos = new AtomicLong();
    private final List<GpioLines> requests = new ArrayList<>();
    private @Nullable DeviceContext context;
    private @Nullable GpioChip chip;
    private boolean closed;

    LinuxPort(Host host, Claims claims, String device, String part, @Nullable String gpio) {
        this.host = host;
        this.claims = claims;
        this.device = device;
        this.part = part;
        this.gpio = gpio;
    }

    @Override
    public synchronized I2c i2c(String path, int address) throws BusException {
        checkOpen();
        Node node;
        try {
            node = host.find(NodeKind.I2C, path);
        } catch (BusException e) {
            throw I2cDevice.at(address, e);
        }
        String key = Claims.key(node, address);
        claims.take(this, key, I2cDevice.label(node, address), "give each device its own address or bus");
        try {
            return context().i2c(node, address);
        } catch (BusException e) {
            claims.release(key);
            throw e;
        }
    }

    @Override
    public synchronized Spi spi(String path, int mode, int hertz) throws BusException {
        checkOpen();
        Node node = host.find(NodeKind.SPI, path);
        claims.take(this, node.name(), node.label(), "give each device its own chip select");
        try {
            return context().spi(node, mode, hertz);
        } catch (BusException e) {
            claims.release(node.name());
            throw e;
        }
    }

    @Override
    public synchronized Lines outputs(List<Integer> offsets, long levels) throws BusException {
        checkOpen();
        if (offsets.size() == 1) {
            // Asked first, so that Pi4J is not loaded for a chip that is missing.
            chip();
            return context().output(offsets.get(0), (levels & 1) != 0);
        }
        return keep(request(offsets, LineSetup.outputs(levels)));
    }

    @Override
    public synchronized Lines inputs(List<Integer> offsets, Lines.Edge edge) throws BusException {
        checkOpen();
        return keep(request(offsets, LineSetup.inputs(edge)));
    }

    @Override
    public void pause(long nanos) {
        long start = System.nanoTime();
        boolean interrupted = false;
        for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
            if (left < SHORTEST_SLEEP_NANOS) {
                Thread.onSpinWait();
            } else {
                // While the flag is set, parking returns at once.
                interrupted |= Thread.interrupted();
                LockSupport.parkNanos(left);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Duration busTime() {
        return Duration.ofNanos(busNanos.get());
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            requests.forEach(GpioLines::close);
            if (context != null) {
                context.close();
            }
        } finally {
            claims.remove(this);
        }
    }

    @Override
    public String toString() {
        return Texts.oneLine(device + " (" + part + ")");
    }

    /** Pi4J has no model for several lines at once, nor for one that changes direction. */
    private Lines keep(GpioLines lines) {
        requests.add(lines);
        return lines;
    }

    private GpioLines request(List<Integer> offsets, LineSetup setup) throws BusException {
        return new GpioLines(host, chip(), offsets, device, setup, busNanos);
    }

    private GpioChip chip() throws BusException {
        if (chip == null) {
            chip = GpioChip.choose(host, gpio);
        }
        return chip;
    }

    private DeviceContext context() {
        if (context == null) {
            context = new DeviceContext(host, this::request, busNanos);
        }
        return context;
    }

    private void checkOpen() throws BusException {
        if (closed) {
            throw new BusException(BusException.Kind.FAILED, "the port of " + this + " is closed");
        }
    }
}
