package org.oledgateway.bus.linux.device;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.input.ContactWiring;
import org.oledgateway.bus.input.Contacts;
import org.oledgateway.bus.linux.device.LineSetup.Bias;
import org.oledgateway.bus.linux.kernel.CallLock;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Poller;

/**
 * Buttons and an encoder on GPIO lines. The kernel is not asked to debounce: version 1 of its interface cannot, and its
 * timers would reorder an encoder's edges.
 */
public final class GpioContacts implements Contacts {
    /** A line takes a moment to follow a new pull-up, and that edge is no press. */
    private static final long BIAS_NANOS = 5_000_000;
    /** Enough to empty the kernel's queue, and few enough that a chattering line cannot hold the caller. */
    private static final int MOST_READS = 64;

    private final List<ChipShare> shares = new ArrayList<>();
    private final List<GpioLines> requests = new ArrayList<>();
    private final List<Descriptor> descriptors = new ArrayList<>();
    private final CallLock lock = new CallLock(this::release);
    private final Poller poller;
    private final int count;
    private final boolean activeLow;

    private long closedAtStart;
    /** Bit n is set if contact n is closed, according to the edges handed out. */
    private long closed;

    private boolean confirmed = true;
    /** The edges' clock less {@link System#nanoTime}; old kernels stamp edges with the time of day. */
    private long clockOffset;

    private GpioContacts(Poller poller, int count, boolean activeLow) {
        this.poller = poller;
        this.count = count;
        this.activeLow = activeLow;
    }

    public static Contacts open(Host host, GpioChips chips, String device, ContactWiring wiring) throws BusException {
        List<ChipShare> byChip = ChipShare.split(chips, wiring.lines());
        var contacts = new GpioContacts(
                host.poller(byChip.get(0).chip().node()), wiring.lines().size(), wiring.activeLow());
        Bias pull = wiring.activeLow() ? Bias.PULL_UP : Bias.PULL_DOWN;
        try {
            contacts.claim(host, byChip, device, LineSetup.contacts(wiring.internalPull() ? pull : Bias.AS_IT_IS));
            return contacts;
        } catch (BusException e) {
            contacts.close();
            throw e;
        }
    }

    @Override
    public long closedAtStart() {
        return closedAtStart;
    }

    @Override
    public List<Edge> await(Duration timeout) throws BusException {
        lock.lock();
        try {
            List<Edge> edges = read(poller.await(descriptors, timeout));
            if (!edges.isEmpty()) {
                confirmed = false;
                clockOffset = edges.get(edges.size() - 1).nanos() - System.nanoTime();
            } else if (!confirmed) {
                edges = missedEdges();
            }
            for (Edge edge : edges) {
                long bit = 1L << edge.contact();
                closed = edge.closed() ? closed | bit : closed & ~bit;
            }
            return edges;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void wakeUp() {
        poller.wakeUp();
    }

    @Override
    public void close() {
        lock.close();
        poller.wakeUp();
    }

    private void claim(Host host, List<ChipShare> byChip, String device, LineSetup setup) throws BusException {
        for (ChipShare share : byChip) {
            // Version 1 reports edges only for a request of one line.
            shares.addAll(share.chip().version() == 1 ? share.singly() : List.of(share));
        }
        for (ChipShare share : shares) {
            var request = new GpioLines(host, share.chip(), share.offsets(), device, setup, new AtomicLong());
            requests.add(request);
            descriptors.add(request.descriptor());
        }
        LockSupport.parkNanos(BIAS_NANOS);
        read(poller.check(descriptors));
        closedAtStart = sample();
        closed = closedAtStart;
    }

    /** Reads until all queues are empty at once, so that no later call brings an edge older than these. */
    private List<Edge> read(long firstReady) throws BusException {
        List<Edge> edges = new ArrayList<>();
        long ready = firstReady;
        for (int reads = 0; ready != 0 && reads < MOST_READS; reads++) {
            for (int i = 0; i < requests.size(); i++) {
                if ((ready & (1L << i)) != 0) {
                    List<Integer> contacts = shares.get(i).positions();
                    requests.get(i)
                            .readEdges((line, high, nanos) ->
                                    edges.add(new Edge(contacts.get(line), high != activeLow, nanos)));
                }
            }
            ready = poller.check(descriptors);
        }
        if (requests.size() > 1) {
            edges.sort(Comparator.comparingLong(Edge::nanos));
        }
        return edges;
    }

    /** Without this check, a release that was lost in a full queue would leave its button held for good. */
    private List<Edge> missedEdges() throws BusException {
        long sample = sample();
        if (poller.check(descriptors) != 0) {
            // The sample may be ahead of edges that are still to be read.
            return List.of();
        }
        confirmed = true;
        List<Edge> edges = new ArrayList<>();
        for (int contact = 0; contact < count; contact++) {
            long bit = 1L << contact;
            if (((sample ^ closed) & bit) != 0) {
                edges.add(new Edge(contact, (sample & bit) != 0, System.nanoTime() + clockOffset));
            }
        }
        return edges;
    }

    /** Bit n is set if contact n is closed now. */
    private long sample() throws BusException {
        long sample = 0;
        for (int i = 0; i < requests.size(); i++) {
            long levels = requests.get(i).get();
            sample |= shares.get(i).widen(activeLow ? ~levels : levels);
        }
        return sample;
    }

    private void release() {
        requests.forEach(GpioLines::close);
        poller.close();
    }
}
