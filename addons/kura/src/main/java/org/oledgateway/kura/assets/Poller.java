package org.oledgateway.kura.assets;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads and writes one asset in turn, on a thread of its own, so that a driver that hangs holds up nothing else. */
final class Poller {
    private static final Logger LOG = LoggerFactory.getLogger(Poller.class);

    /** A driver that takes longer than this counts as hung. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    /** An owner has 2 s to take a request. */
    private static final Duration WAIT_FOR_A_TURN = Duration.ofMillis(1500);
    /** A device may need a moment to show what it was given, so it is read this often while the panel waits. */
    private static final Duration AFTER_A_WRITE = Duration.ofMillis(500);

    private static final int READS_AFTER_A_WRITE = 9;

    private final AssetOptions options;
    private final BundleContext context;
    private final Readings readings;
    private final Registration claim;
    private final Thread thread = new Thread(this::run, "oled-asset");
    /** It holds nothing, so no write can wait here for a driver to come back. */
    private final SynchronousQueue<Write> writes = new SynchronousQueue<>();

    private volatile List<String> problems = List.of();
    private volatile long hungAt = System.nanoTime() + PATIENCE.toNanos();
    private volatile boolean closed;
    private long troubles;

    Poller(AssetOptions options, BundleContext context, Values values) {
        this.options = options;
        this.context = context;
        readings = new Readings(options, context, values, options.period().plus(PATIENCE));
        claim = values.claim(Set.of(options.prefix() + "*"), this::change);
        thread.setDaemon(true);
        thread.start();
    }

    List<String> problems() {
        return System.nanoTime() - hungAt > 0
                ? List.of("the driver of " + Texts.quote(options.asset()) + " has not answered for more than "
                        + PATIENCE.toSeconds() + " s")
                : problems;
    }

    /** Kura calls the driver on another thread, so the interrupt ends only the wait for it. */
    void close() {
        closed = true;
        readings.close();
        claim.close();
        thread.interrupt();
    }

    private void change(ChangeRequest request) {
        try {
            if (!writes.offer(Write.of(request, options, context), WAIT_FOR_A_TURN.toMillis(), TimeUnit.MILLISECONDS)) {
                request.notSent(Write.BUSY);
            }
        } catch (Unwritable e) {
            LOG.warn("{} was not changed: {}", Texts.quote(request.key()), Texts.reason(e));
            request.notSent(e.brief());
        } catch (InterruptedException e) {
            request.notSent("");
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        int quickReads = 0;
        try {
            while (!closed) {
                report(readings.refresh());
                Duration rest = rest(quickReads > 0);
                hungAt = System.nanoTime() + rest.plus(PATIENCE).toNanos();
                Write write = writes.poll(rest.toMillis(), TimeUnit.MILLISECONDS);
                hungAt = System.nanoTime() + PATIENCE.toNanos();
                if (write != null) {
                    write.make();
                }
                quickReads = write != null ? READS_AFTER_A_WRITE : Math.max(0, quickReads - 1);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    /** A driver often starts after its asset, and a long period must not leave the panel with dashes meanwhile. */
    private Duration rest(boolean afterAWrite) {
        Duration longest = afterAWrite ? AFTER_A_WRITE : readings.isEmpty() ? PATIENCE : options.period();
        return Collections.min(List.of(longest, options.period()));
    }

    /** Logs the 1st, 2nd, 4th, 8th change and so on, so that a loose cable fills no disk. */
    private void report(List<String> now) {
        if (!closed && !now.isEmpty() && !now.equals(problems) && Long.bitCount(++troubles) == 1) {
            LOG.warn("{}*: {}", options.prefix(), String.join("; ", now));
        }
        problems = now;
    }
}
