package org.oledgateway.kura;

import static org.eclipse.kura.configuration.ConfigurationService.KURA_SERVICE_PID;
import static org.osgi.framework.Constants.SERVICE_PID;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes an empty service for each configuration that Kura would pass over.
 *
 * <p>Kura seeds every singleton's defaults, but lists and saves only those that a {@link ConfigurableComponent} names.
 * It saves every factory's instances, but its web console shows only those whose Kura PID is on some service, and
 * bridges and screens keep their properties, with the password or the PIN, off their services. An alarm has no service.
 */
@Component(immediate = true)
public final class Listings implements ConfigurationListener {
    private static final Logger LOG = LoggerFactory.getLogger(Listings.class);
    private static final String PASSED_OVER = "(&(kura.service.pid=*)(|(&(service.pid=oled.*)(!(service.factoryPid=*)))"
            + "(service.factoryPid=oled.mqtt)(service.factoryPid=oled.screen)(service.factoryPid=oled.alarm)))";

    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private final Map<String, ServiceRegistration<?>> byPid = new HashMap<>();
    private boolean closed;

    @Activate
    public Listings(BundleContext context, @Reference ConfigurationAdmin admin) {
        this.context = context;
        this.admin = admin;
    }

    @Override
    public void configurationEvent(ConfigurationEvent event) {
        if (event.getPid().startsWith("oled.")) {
            refresh();
        }
    }

    @Activate
    synchronized void refresh() {
        try {
            publishOnly(closed ? List.of() : Stored.matching(admin, PASSED_OVER));
        } catch (IOException e) {
            LOG.warn("Kura may not list every component: {}", Texts.reason(e));
        }
    }

    @Deactivate
    synchronized void close() {
        closed = true;
        refresh();
    }

    private void publishOnly(List<Stored> wanted) {
        Set<String> gone = new HashSet<>(byPid.keySet());
        wanted.forEach(stored -> gone.remove(stored.pid()));
        gone.forEach(pid -> Objects.requireNonNull(byPid.remove(pid)).unregister());
        wanted.forEach(stored -> byPid.computeIfAbsent(stored.pid(), pid -> publish(stored)));
    }

    /** An instance gets no {@link ConfigurableComponent}, whose going would make Kura forget it. */
    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    private ServiceRegistration<?> publish(Stored stored) {
        var properties = new Hashtable<>(
                Map.of(SERVICE_PID, stored.pid(), KURA_SERVICE_PID, Objects.requireNonNull(stored.kuraPid())));
        return stored.factoryPid() == null
                ? context.registerService(ConfigurableComponent.class, new ConfigurableComponent() {}, properties)
                : context.registerService(Object.class, new Object(), properties);
    }
}
