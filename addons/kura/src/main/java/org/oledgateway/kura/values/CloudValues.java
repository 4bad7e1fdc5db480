package org.oledgateway.kura.values;

import static org.osgi.service.component.annotations.ReferenceCardinality.AT_LEAST_ONE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.time.Duration;
import java.util.List;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.oledgateway.content.ValueSource;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Whether a cloud is connected. Any connection counts, since many gateways leave Kura's default one unused. */
@Component(service = ValueSource.class)
public final class CloudValues extends ConnectionValues<CloudConnectionManager> {
    @Reference(name = REFERENCE, cardinality = AT_LEAST_ONE, policy = DYNAMIC)
    private volatile List<ServiceReference<CloudConnectionManager>> connections = List.of();

    @Activate
    public CloudValues(ComponentContext context) {
        super("kura.cloud", "org.eclipse.kura.cloud.CloudService", Duration.ofSeconds(5), context);
    }

    @Override
    List<ServiceReference<CloudConnectionManager>> references() {
        return connections;
    }

    @Override
    String valueOf(List<CloudConnectionManager> services) {
        return Boolean.toString(services.stream().anyMatch(CloudConnectionManager::isConnected));
    }
}
