package org.oledgateway.render.osgi;

import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.support.admin.Filters;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The default store: Config Admin alone, which keeps configurations in the framework's cache. */
@Component
public final class ConfigAdminStore implements ConfigurationStore {
    private final ConfigurationAdmin admin;

    @Activate
    public ConfigAdminStore(@Reference ConfigurationAdmin admin) {
        this.admin = admin;
    }

    @Override
    public void save(String factoryPid, String name, Map<String, String> settings, @Nullable String replaced)
            throws IOException {
        Settings.checkName(name);
        Configuration old = replaced == null ? null : find(replaced);
        Map<String, Object> properties = new HashMap<>(settings);
        if (old != null && factoryPid.equals(old.getFactoryPid())) {
            // What frameworks added stays: FileInstall finds its file by it, and writes the change there.
            Dictionary<String, Object> before = old.getProperties();
            for (String key : Collections.list(before.keys())) {
                if (key.startsWith("felix.") || key.startsWith("kura.")) {
                    properties.put(key, before.get(key));
                }
            }
            update(old, properties);
            return;
        }
        Configuration next = admin.getFactoryConfiguration(factoryPid, name, "?");
        if (next.getProperties() != null) {
            throw new IOException("the configuration " + next.getPid() + " exists already; remove it first");
        }
        update(next, properties);
        if (old != null) {
            old.delete();
        }
    }

    @Override
    public void delete(String pid) throws IOException {
        Configuration configuration = find(pid);
        if (configuration == null) {
            throw new IOException("there is no configuration " + Texts.quote(pid));
        }
        configuration.delete();
    }

    @SuppressWarnings("JdkObsolete") // Config Admin takes nothing but a Dictionary
    private static void update(Configuration configuration, Map<String, Object> properties) throws IOException {
        configuration.update(new Hashtable<>(properties));
    }

    private @Nullable Configuration find(String pid) throws IOException {
        try {
            Configuration[] found = admin.listConfigurations(Filters.equal("service.pid", pid));
            return found == null ? null : found[0];
        } catch (InvalidSyntaxException e) {
            throw new IOException(e);
        }
    }
}
