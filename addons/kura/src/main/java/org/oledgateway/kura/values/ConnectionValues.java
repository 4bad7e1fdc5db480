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
 * {@code KEY.NAME} for the one whose Kura PID is NAME or ends in {@code .NAME}. Other kinds of connection reuse the
 * usual one's last word, so that word alone names only the usual one. Each kind of service needs a component
 * of its own, since a Kura may lack its package.
 */
abstract class ConnectionValues<S> implements ValueSource {
    /** This is the name of the component's reference to the services. */
    static final String REFERENCE = "instances";

    private final String stem;
    private final String usualPid;
    private final Duration period;
    private final ComponentContext context;

    ConnectionValues(String stem, String usualPid, Duration period, ComponentContext context) {
        this.usualPid = usualPid;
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
        String usualFamily = usualPid.substring(0, usualPid.lastIndexOf('.'));
        boolean usual = (usualFamily + name).startsWith(usualPid);
        List<S> services = new ArrayList<>();
        for (ServiceReference<S> reference : references()) {
            String pid = ValueKeys.from("" + reference.getProperty(ConfigurationService.KURA_SERVICE_PID));
            if (("." + pid).equals(name) || (usual ? pid.equals(usualFamily + name) : pid.endsWith(name))) {
                S service = context.locateService(REFERENCE, reference);
                if (service != null) {
                    services.add(service);
                }
            }
        }
        return services.isEmpty() ? null : valueOf(services);
    }
}
