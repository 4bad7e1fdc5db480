package org.oledgateway.render.osgi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.oledgateway.render.service.Client;
import org.oledgateway.render.service.Gateway;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Gives each bundle services of its own, and ends what it has done through them when it stops. Merely releasing a
 * service ends nothing, since a bundle may fetch it for a single call.
 */
final class Clients implements SynchronousBundleListener {
    private final Gateway gateway;
    private final Map<Bundle, Client> byBundle = new ConcurrentHashMap<>();

    Clients(Gateway gateway) {
        this.gateway = gateway;
    }

    <S> ServiceFactory<S> factory(Function<Client, S> service) {
        return new ServiceFactory<>() {
            @Override
            public S getService(Bundle bundle, ServiceRegistration<S> registration) {
                return service.apply(
                        byBundle.computeIfAbsent(bundle, user -> gateway.client("bundle " + user.getSymbolicName())));
            }

            @Override
            public void ungetService(Bundle bundle, ServiceRegistration<S> registration, S released) {}
        };
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        Client client = event.getType() == BundleEvent.STOPPED ? byBundle.remove(event.getBundle()) : null;
        if (client != null) {
            client.close();
        }
    }
}
