package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.BusException.Kind;
import org.oledgateway.bus.Lines;
import org.oledgateway.bus.linux.kernel.CallLock;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Errno;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Resource;
import org.oledgateway.support.settings.Texts;

/** Lines of one chip that were requested together. */
public final class GpioLines implements Lines, Resource {
    private static final String OUR_CONSUMER = "oled:";
    /** An interrupt does not end a native wait, so it is looked for this often. */
    private static final int WAIT_SLICE_MILLIS = 250;
    /** Enough to empty the kernel's queue, and few enough that a chattering line cannot hold the caller. */
    private static final int MOST_READS = 64;

    private static final int EVENTS_A_READ = 20;
    private static final int EVENT_KIND = 8;
    private static final int RISING_EVENT = 1;

    /** Takes an edge of the nth line of the request. */
    interface EdgeSink {
        void accept(int line, boolean high, long nanos);
    }

    private final Host host;
    private final GpioChip chip;
    private final GpioProtocol protocol;
    private final List<Integer> offsets;
    private final String consumer;
    private final AtomicLong busNanos;
    private final long[] levelsRead = new long[1];
    private final CallLock lock = new CallLock(this::release);
    private Descriptor descriptor;
    private LineSetup setup;

    /** Requests the lines in the name of {@code device}. */
    public GpioLines(
            Host host, GpioChip chip, List<Integer> offsets, String device, LineSetup setup, AtomicLong busNanos)
            throws BusException {
        this.host = host;
        this.chip = chip;
        this.protocol = chip.protocol();
        this.offsets = List.copyOf(offsets);
        this.consumer = OUR_CONSUMER + device;
        this.busNanos = busNanos;
        this.setup = setup;
        this.descriptor = request(setup);
    }

    @Override
    public void set(long levels) throws BusException {
        lock.lock();
        try {
            check(protocol.set(descriptor, offsets.size(), levels), "set");
        } finally {
            lock.unlock();
        }
    }

    @Override
    public long get() throws BusException {
        lock.lock();
        try {
            check(protocol.get(descriptor, offsets.size(), levelsRead), "read");
            return levelsRead[0];
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void makeOutputs(long levels) throws BusException {
        change(LineSetup.outputs(levels));
    }

    @Override
    public void makeInputs(Edge edge) throws BusException {
        change(LineSetup.inputs(edge));
    }

    /** Also ends, with false, soon after the thread is interrupted. */
    @Override
    public boolean awaitEdge(Duration timeout) throws BusException {
        long start = System.nanoTime();
        long nanos = TimeUnit.NANOSECONDS.convert(timeout);
        long left = nanos;
        do {
            int millis = left <= 0 ? 0 : (int) Math.min(WAIT_SLICE_MILLIS, (left - 1) / 1_000_000 + 1);
            if (skipEdges(millis)) {
                return true;
            }
            left = nanos - (System.nanoTime() - start);
        } while (left > 0 && !Thread.currentThread().isInterrupted());
        return false;
    }

    @Override
    public void close() {
        lock.close();
    }

    Descriptor descriptor() {
        return descriptor;
    }

    /** Reads queued edges. It blocks unless a poll has found the descriptor ready. */
    void readEdges(EdgeSink sink) throws BusException {
        lock.lock();
        try {
            int size = protocol.eventSize();
            ByteBuffer events = descriptor.prepare(0, EVENTS_A_READ * size);
            int result = descriptor.read(EVENTS_A_READ * size);
            int length = result == Errno.EINTR.result() ? 0 : check(result, "read the edges of");
            for (int at = 0; at < length; at += size) {
                boolean high = events.getInt(at + EVENT_KIND) == RISING_EVENT;
                sink.accept(protocol.eventLine(events, at, offsets), high, events.getLong(at));
            }
        } finally {
            lock.unlock();
        }
    }

    private void release() {
        descriptor.close();
    }

    private boolean skipEdges(int millis) throws BusException {
        lock.lock();
        try {
            if (!setup.hasEdges()) {
                throw new BusException(Kind.UNSUPPORTED, "edges were not asked for on " + this);
            }
            int reads = 0;
            while (reads < MOST_READS && check(descriptor.skipInput(reads == 0 ? millis : 0), "wait on") > 0) {
                reads++;
            }
            return reads > 0;
        } finally {
            lock.unlock();
        }
    }

    private void change(LineSetup next) throws BusException {
        lock.lock();
        try {
            if (setup.hasEdges()) {
                // They would stay queued, and pass for new ones later.
                skipEdges(0);
            }
            int result = protocol.reconfigure(descriptor, offsets.size(), setup, next);
            if (result == Errno.EOPNOTSUPP.result() && chip.version() == 1) {
                descriptor.checkOpen();
                descriptor.close();
                descriptor = request(next);
            } else if (result < 0) {
                throw refusal(result, next);
            }
            setup = next;
        } finally {
            lock.unlock();
        }
    }

    private Descriptor request(LineSetup wanted) throws BusException {
        try (Descriptor open = host.open(chip.node(), busNanos)) {
            int result = protocol.request(open, offsets, consumer, wanted);
            if (result < 0) {
                throw result == Errno.EBUSY.result() ? busy(open) : refusal(result, wanted);
            }
            return host.adopt(result, chip.node(), busNanos);
        }
    }

    private BusException busy(Descriptor open) throws BusException {
        String what = this + " is busy";
        String remedy = "choose another pin, or stop the program or overlay that holds it";
        for (int offset : offsets) {
            String holder = protocol.holder(open, offset);
            if (holder != null) {
                what = "line " + offset + " of " + chip.node() + " is held by "
                        + (holder.isEmpty() ? "the kernel" : Texts.quote(holder));
                if (holder.startsWith(OUR_CONSUMER)) {
                    remedy = "give each device its own pins, and run only one gateway";
                }
                break;
            }
        }
        return Errno.failure(Kind.BUSY, Errno.EBUSY.result(), what, remedy);
    }

    private BusException refusal(int result, LineSetup wanted) {
        Errno errno = Errno.of(result);
        if (wanted.hasEdges() && (errno == Errno.ENXIO || errno == Errno.ENODEV || errno == Errno.EOPNOTSUPP)) {
            return Errno.failure(
                    Kind.UNSUPPORTED,
                    result,
                    this + " cannot report edges",
                    wanted.hasBothEdges()
                            ? "choose a pin that has an interrupt"
                            : "choose another pin, or do without interrupt");
        }
        if (errno == Errno.EINVAL && wanted.isPulled()) {
            return Errno.failure(
                    Kind.UNSUPPORTED,
                    result,
                    "cannot set a bias on " + this,
                    "that needs Linux 5.5; fit resistors, and set pull = external");
        }
        return Errno.failure(Kind.FAILED, result, "cannot set up " + this, "");
    }

    private int check(int result, String action) throws BusException {
        if (result < 0) {
            throw Errno.failure(Kind.FAILED, result, "cannot " + action + " " + this, "");
        }
        return result;
    }

    @Override
    public String toString() {
        String numbers = offsets.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return (offsets.size() == 1 ? "line " : "lines ") + numbers + " of " + chip.node();
    }
}
