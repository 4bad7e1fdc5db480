package org.oledgateway.kura.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.kura.configuration.ConfigurationService;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.support.values.ValueKeys;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;

/**
 * A value from services of which Kura has one for each cloud connection. The bare key speaks for all of them, and
 * {@code KEY.NAME} for the one whose Kura PID is NAME or ends in {@code .NAME}. Each kind of service needs a component
 * of its own, since a Kura may lack its package.
 */
abstract class ConnectionValues<S> implements ValueSource {
    /** This is the name of the component's reference to the services. */
    static final String REFERENCE = "instances";

    private final String stem;
    private final Duration period;
    private final ComponentContext context;

    ConnectionValues(String stem, Duration period, ComponentContext context) {
        this.stem = stem;
        this.period = period;
        this.context = context;
    }

    abstract List<ServiceReference<S>> references();

    /** Returns the value for one or more services together. */
    abstract @Nullable String valueOf(List<S> services);

    @Override
    public Set<String> keys() {
        return Set.of(stem, stem + ".*");
    }

    @Override
    public Duration period() {
        return period;
    }

    /** A service is fetched only now, since fetching can be what starts it. */
    @Override
    public @Nullable String read(String key) {
        String name = key.substring(stem.length());
        List<S> services = new ArrayList<>();
        for (ServiceReference<S> reference : references()) {
            if (ValueKeys.from("." + reference.getProperty(ConfigurationService.KURA_SERVICE_PID))
                    .endsWith(name)) {
                S service = context.locateService(REFERENCE, reference);
                if (service != null) {
                    services.add(service);
                }
            }
        }
        return services.isEmpty() ? null : valueOf(services);
    }
}
