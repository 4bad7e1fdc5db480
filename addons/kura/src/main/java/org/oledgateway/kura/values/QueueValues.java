package org.oledgateway.kura.values;

import static org.osgi.service.component.annotations.ReferenceCardinality.AT_LEAST_ONE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.eclipse.kura.KuraStoreException;
import org.eclipse.kura.data.DataService;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** How many messages have not reached the cloud yet. */
@Component(service = ValueSource.class)
public final class QueueValues extends ConnectionValues<DataService> {
    private static final String ANY_TOPIC = ".*";

    private static final Duration FIRST_PAUSE = Duration.ofMinutes(15);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    private record Pause(long since, Duration length) {}

    /** Asking a queue that has no store makes Kura drop its connection, so such a queue is left alone for longer and longer. */
    private final Map<DataService, Pause> paused = new WeakHashMap<>();

    @Reference(name = REFERENCE, cardinality = AT_LEAST_ONE, policy = DYNAMIC)
    private volatile List<ServiceReference<DataService>> queues = List.of();

    /** The period is long because Kura has no count to ask for: it reads every waiting message's row from its database. */
    @Activate
    public QueueValues(ComponentContext context) {
        super("kura.queue", "org.eclipse.kura.data.DataService", Duration.ofSeconds(30), context);
    }

    @Override
    List<ServiceReference<DataService>> references() {
        return queues;
    }

    @Override
    @Nullable
    String valueOf(List<DataService> services) {
        return services.stream()
                .map(this::waiting)
                .filter(Objects::nonNull)
                .reduce(Integer::sum)
                .map(String::valueOf)
                .orElse(null);
    }

    private @Nullable Integer waiting(DataService queue) {
        Pause pause = paused.get(queue);
        if (pause != null && System.nanoTime() - pause.since() < pause.length().toNanos()) {
            return null;
        }
        try {
            int waiting = queue.getUnpublishedMessageIds(ANY_TOPIC).size()
                    + queue.getInFlightMessageIds(ANY_TOPIC).size();
            paused.remove(queue);
            return waiting;
        } catch (KuraStoreException loggedByKura) {
            Duration next = pause == null ? FIRST_PAUSE : pause.length().multipliedBy(4);
            paused.put(queue, new Pause(System.nanoTime(), next.compareTo(LONGEST_PAUSE) < 0 ? next : LONGEST_PAUSE));
            return null;
        }
    }
}
