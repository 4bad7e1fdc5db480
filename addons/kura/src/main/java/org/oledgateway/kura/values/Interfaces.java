package org.oledgateway.kura.values;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.net.status.NetworkInterfaceState;
import org.eclipse.kura.net.status.NetworkInterfaceStatus;
import org.eclipse.kura.net.status.NetworkStatusService;
import org.eclipse.kura.net.status.modem.ModemInterfaceStatus;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.values.ValueKeys;

/**
 * Asks Kura for the status of as few interfaces as it can. Each answer takes many D-Bus calls, and for Wi-Fi a run of
 * {@code iw}, so one answer serves all the keys that are read together.
 */
final class Interfaces {
    private static final long FRESH_NANOS = Duration.ofSeconds(5).toNanos();

    private record Answer(@Nullable NetworkInterfaceStatus status, long at) {}

    private final NetworkStatusService service;
    private final LongSupplier nanos;
    private final Map<String, Answer> answers = new HashMap<>();
    private @Nullable List<String> ids;
    private long listedAt;

    Interfaces(NetworkStatusService service, LongSupplier nanos) {
        this.service = service;
        this.nanos = nanos;
    }

    /** By Kura's ID. A modem, whose ID is its USB port, is also found by its interface's name. */
    synchronized @Nullable NetworkInterfaceStatus named(String name) throws KuraException {
        for (String id : ids()) {
            if (ValueKeys.from(id).equals(name)) {
                return status(id);
            }
        }
        for (String id : ids()) {
            ModemInterfaceStatus modem = status(id, ModemInterfaceStatus.class);
            if (modem != null && name.equals(modem.getInterfaceName())) {
                return modem;
            }
        }
        return null;
    }

    /** The first of this kind that is connected, or else the first. */
    synchronized <T extends NetworkInterfaceStatus> @Nullable T best(Class<T> kind) throws KuraException {
        T first = null;
        for (String id : ids()) {
            T status = status(id, kind);
            if (status != null && status.getState() == NetworkInterfaceState.ACTIVATED) {
                return status;
            }
            first = first == null ? status : first;
        }
        return first;
    }

    /** An interface keeps its kind, so one that is known to be of another is not asked again. */
    private <T extends NetworkInterfaceStatus> @Nullable T status(String id, Class<T> kind) {
        Answer last = answers.get(id);
        if (last != null && last.status() != null && !kind.isInstance(last.status())) {
            return null;
        }
        NetworkInterfaceStatus status = status(id);
        return kind.isInstance(status) ? kind.cast(status) : null;
    }

    private @Nullable NetworkInterfaceStatus status(String id) {
        Answer answer = answers.get(id);
        if (answer == null || nanos.getAsLong() - answer.at() >= FRESH_NANOS) {
            answer = new Answer(ask(id), nanos.getAsLong());
            answers.put(id, answer);
        }
        return answer.status();
    }

    /** A modem that is being reset makes Kura throw, which must not hide the other interfaces. */
    private @Nullable NetworkInterfaceStatus ask(String id) {
        try {
            return service.getNetworkStatus(id).orElse(null);
        } catch (KuraException | RuntimeException e) {
            return null;
        }
    }

    private List<String> ids() throws KuraException {
        if (ids == null || nanos.getAsLong() - listedAt >= FRESH_NANOS) {
            try {
                ids = service.getInterfaceIds().stream().sorted().toList();
            } catch (KuraException | RuntimeException e) {
                // Kura throws while a modem is away. The interfaces that it has listed before can still be asked.
                if (ids == null) {
                    throw e;
                }
            }
            listedAt = nanos.getAsLong();
            answers.keySet().retainAll(ids);
        }
        return ids;
    }
}
