package org.oledgateway.render.osgi;

import java.util.Map;
import org.oledgateway.content.Screen;
import org.oledgateway.support.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** Publishes a screen for each {@code oled.screen} configuration. */
@Component(configurationPid = Screen.FACTORY_PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ScreenConfig.class, factory = true)
public final class ConfiguredScreen implements Screen {
    private volatile Map<String, ?> properties = Map.of();

    @Activate
    @Modified
    void configure(Map<String, ?> changed) {
        properties = changed;
    }

    @Override
    public String name() {
        return new Settings(properties).name();
    }

    @Override
    public Map<String, ?> settings() {
        return properties;
    }
}
