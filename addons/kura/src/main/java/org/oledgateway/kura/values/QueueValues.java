package org.oledgateway.kura.values;

import static org.osgi.service.component.annotations.ReferenceCardinality.AT_LEAST_ONE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.time.Duration;
import java.util.List;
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

    @Reference(name = REFERENCE, cardinality = AT_LEAST_ONE, policy = DYNAMIC)
    private volatile List<ServiceReference<DataService>> queues = List.of();

    /** The period is long because Kura has no count to ask for: it reads every waiting message's row from its database. */
    @Activate
    public QueueValues(ComponentContext context) {
        super("kura.queue", Duration.ofSeconds(30), context);
    }

    @Override
    List<ServiceReference<DataService>> references() {
        return queues;
    }

    @Override
    @Nullable
    String valueOf(List<DataService> services) {
        try {
            int waiting = 0;
            for (DataService queue : services) {
                waiting += queue.getUnpublishedMessageIds(ANY_TOPIC).size();
                waiting += queue.getInFlightMessageIds(ANY_TOPIC).size();
            }
            return Integer.toString(waiting);
        } catch (KuraStoreException loggedByKura) {
            return null;
        }
    }
}
