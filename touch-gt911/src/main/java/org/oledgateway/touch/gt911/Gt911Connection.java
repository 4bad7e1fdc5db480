package org.oledgateway.touch.gt911;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Lines;
import org.oledgateway.bus.Port;
import org.oledgateway.touch.Sensor;

/** The report protocol. A report stays in the chip until it is cleared, so a slow poll loses no tap. */
final class Gt911Connection implements Sensor.Connection {
    private static final int READY = 0x80;
    private static final int LARGE = 0x40;
    private static final int COUNT = 0x0F;

    private static final long TOUCHED_POLL_NANOS = 10_000_000;
    /** Every wake-up costs CPU for years on end, and this is still shorter than a swipe. */
    private static final long IDLE_POLL_NANOS = 80_000_000;

    /** A report can lag behind its interrupt. */
    private static final long LAG_NANOS = 2_000_000;

    private static final int LAG_TRIES = 10;

    /** With no finger down, the chip is asked this often though it has not signalled, since an edge can be lost. */
    private static final Duration LOST_EDGE_CHECK = Duration.ofSeconds(1);

    private final Port port;
    private final Registers registers;
    private final @Nullable Lines interrupt;
    private final Registers.Configuration configuration;
    private boolean touched;
    private Duration unasked = Duration.ZERO;

    Gt911Connection(Port port, Registers registers, @Nullable Lines interrupt) throws BusException {
        this.port = port;
        this.registers = registers;
        this.interrupt = interrupt;
        configuration = registers.configuration();
        if (interrupt != null) {
            interrupt.makeInputs(activeLevel() == 1 ? Lines.Edge.RISING : Lines.Edge.FALLING);
        }
        registers.clearStatus();
    }

    @Override
    public Optional<List<Sensor.Contact>> read(Duration timeout) throws IOException {
        boolean signalled = await(timeout);
        if (interrupt != null && !signalled && !touched) {
            unasked = unasked.plus(timeout);
            if (unasked.compareTo(LOST_EDGE_CHECK) < 0) {
                return Optional.empty();
            }
        }
        unasked = Duration.ZERO;
        int retries = signalled ? LAG_TRIES : 0;
        int status = registers.status();
        for (; (status & READY) == 0; retries--) {
            if (retries == 0) {
                // Not a release, and not to be cleared: a report may be arriving.
                return Optional.empty();
            }
            port.pause(LAG_NANOS);
            status = registers.status();
        }
        int count = status & COUNT;
        Optional<List<Sensor.Contact>> report =
                count > configuration.mostPoints() ? Optional.empty() : Optional.of(contacts(count));
        if ((status & LARGE) != 0) {
            report.ifPresent(contacts -> contacts.add(Sensor.Contact.PALM));
        }
        registers.clearStatus();
        touched = count > 0;
        return report;
    }

    @Override
    public void probe() throws IOException {
        registers.checkIdentity();
    }

    @Override
    public Duration busTime() {
        return port.busTime();
    }

    /** The chip is left awake, since without its INT and RST lines nothing could wake it. */
    @Override
    public void close() {
        port.close();
    }

    /** Whether the chip signalled a report. */
    private boolean await(Duration timeout) throws BusException {
        if (interrupt == null) {
            long period = touched ? TOUCHED_POLL_NANOS : IDLE_POLL_NANOS;
            port.pause(Math.max(0, Math.min(period, TimeUnit.NANOSECONDS.convert(timeout))));
            return false;
        }
        boolean signalsByLevel = configuration.interruptMode() >= 2;
        return (signalsByLevel && touched && interrupt.get() == activeLevel()) || interrupt.awaitEdge(timeout);
    }

    private int activeLevel() {
        return configuration.interruptMode() == 0 || configuration.interruptMode() == 3 ? 1 : 0;
    }

    private List<Sensor.Contact> contacts(int count) throws BusException {
        byte[] points = registers.points(count);
        List<Sensor.Contact> contacts = new ArrayList<>(count);
        for (int at = 0; at < points.length; at += Registers.POINT_BYTES) {
            contacts.add(new Sensor.Contact(
                    points[at] & 0x0F,
                    share(Registers.word(points, at + 1), configuration.rangeX()),
                    share(Registers.word(points, at + 3), configuration.rangeY())));
        }
        return contacts;
    }

    /** The middle of the count, so that mirroring lands on the mirrored pixel. */
    private static double share(int count, int range) {
        return (Math.min(count, range - 1) + 0.5) / range;
    }
}
