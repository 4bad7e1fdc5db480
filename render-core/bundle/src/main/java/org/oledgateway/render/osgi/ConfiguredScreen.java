package org.oledgateway.render.osgi;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Screen;
import org.oledgateway.control.Secrets;
import org.oledgateway.support.settings.Settings;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Publishes a screen for each {@code oled.screen} configuration. It registers the service by hand, since that of a
 * component would carry the PIN among its properties.
 */
@Component(
        immediate = true,
        service = {},
        configurationPid = Screen.FACTORY_PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ScreenConfig.class, factory = true)
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=org.oledgateway.content.Screen")
public final class ConfiguredScreen implements Screen {
    private volatile Map<String, ?> properties = Map.of();
    private volatile @Nullable Secrets secrets;
    private volatile @Nullable ServiceRegistration<Screen> registration;

    @Activate
    void publish(BundleContext context, Map<String, ?> first) {
        properties = first;
        registration = context.registerService(Screen.class, this, null);
    }

    @Modified
    void configure(Map<String, ?> changed) {
        properties = changed;
        haveReadAgain();
    }

    @Deactivate
    void withdraw() {
        ServiceRegistration<Screen> published = registration;
        registration = null;
        if (published != null) {
            published.unregister();
        }
    }

    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    void setSecrets(Secrets service) {
        secrets = service;
        haveReadAgain();
    }

    /** The screen keeps the PIN that it has. */
    void unsetSecrets(Secrets service) {
        if (service.equals(secrets)) {
            secrets = null;
        }
    }

    @Override
    public String name() {
        return new Settings(properties).name();
    }

    /** Kura stores the PIN encrypted. */
    @Override
    public Map<String, ?> settings() {
        Map<String, Object> settings = new HashMap<>(properties);
        Secrets decrypter = secrets;
        if (decrypter != null && settings.containsKey("pin")) {
            new Settings(settings).text("pin").ifPresent(stored -> settings.put("pin", decrypter.reveal(stored)));
        }
        return settings;
    }

    private void haveReadAgain() {
        ServiceRegistration<Screen> published = registration;
        if (published != null) {
            published.setProperties(null);
        }
    }
}
