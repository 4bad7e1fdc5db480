package org.oledgateway.kura.assets;

import java.time.Duration;
import java.util.Set;
import org.eclipse.kura.KuraException;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A change on its way to a channel. It is tried once.
 *
 * @param value as the driver takes it
 * @param askedAt in the time of {@link System#nanoTime}
 */
record Write(ChangeRequest request, Device device, String channel, Object value, long askedAt) {
    static final String BUSY = "busy";

    private static final Logger LOG = LoggerFactory.getLogger(Write.class);
    /** This leaves time for the write and its reading before the panel gives up. */
    private static final Duration LATEST_START = Duration.ofSeconds(3);

    private static final int LONGEST_REASON = 40;

    /** It throws {@link Unwritable} for a change that is not allowed or does not fit. */
    static Write of(ChangeRequest request, AssetOptions options, BundleContext context) {
        Device device = Device.find(context, options.asset());
        String channel = device.config()
                .channel(options.prefix(), request.key())
                .filter(options.writable()::contains)
                .orElseThrow(() -> new Unwritable(
                        Unwritable.READ_ONLY, "write names no channel for " + Texts.quote(request.key())));
        return new Write(
                request, device, channel, device.config().toWrite(channel, request.value()), System.nanoTime());
    }

    /** Success is left for the next reading to tell, since a device may take another value than it was given. */
    void make() {
        if (deviceAnswersInTime()) {
            try {
                String refusal = device.write(channel, value);
                if (refusal != null) {
                    request.refuse(logged(refusal));
                }
            } catch (KuraException | RuntimeException e) {
                request.refuse(logged(Device.reason(e)));
            }
        }
    }

    /**
     * Kura queues an asset's calls and cannot take one back. So a read goes first, and if the wire graph has the driver
     * stuck, it is that read which comes late.
     */
    private boolean deviceAnswersInTime() {
        String obstacle;
        try {
            device.read(Set.of(channel));
            if (System.nanoTime() - askedAt <= LATEST_START.toNanos()) {
                return true;
            }
            obstacle = BUSY;
        } catch (KuraException | RuntimeException e) {
            obstacle = Device.reason(e);
        }
        request.notSent(logged(obstacle));
        return false;
    }

    /** The log gets the whole reason, and the glass its beginning. */
    private String logged(String reason) {
        LOG.warn("{} was not changed: {}", Texts.quote(request.key()), reason);
        return Texts.shorten(reason, LONGEST_REASON);
    }
}
