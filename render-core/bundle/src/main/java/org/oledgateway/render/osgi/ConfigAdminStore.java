package org.oledgateway.render.osgi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.support.admin.Filters;
import org.oledgateway.support.files.DurableFiles;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The default store: Config Admin alone, which keeps configurations in the framework's cache. */
@Component
public final class ConfigAdminStore implements ConfigurationStore {
    private static final Logger LOG = LoggerFactory.getLogger(ConfigAdminStore.class);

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
            Object file = old.getProperties().get("felix.fileinstall.filename");
            old.delete();
            if (file != null) {
                writeSuccessor(file.toString(), factoryPid + "-" + name + ".cfg", settings);
            }
        }
    }

    /** FileInstall deletes the file of a deleted configuration, and writes none for a new one. */
    private static void writeSuccessor(String oldUrl, String name, Map<String, String> settings) {
        try {
            var keys = new Properties();
            keys.putAll(settings);
            var text = new ByteArrayOutputStream();
            keys.store(text, null);
            DurableFiles.write(Path.of(URI.create(oldUrl)).resolveSibling(name), text.toByteArray());
            LOG.warn("{} takes the place of {}, without its comments", name, oldUrl);
        } catch (IOException | IllegalArgumentException e) {
            LOG.warn(
                    "{} is deleted, and {} cannot be written, so only the framework's cache has its keys: {}",
                    oldUrl,
                    name,
                    Texts.reason(e));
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
