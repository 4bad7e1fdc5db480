package org.oledgateway.kura;

import static org.eclipse.kura.configuration.ConfigurationService.KURA_SERVICE_PID;
import static org.osgi.framework.Constants.SERVICE_PID;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.crypto.CryptoService;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeService;

/**
 * Sends edits through Kura, which at its next start knows only what is in its last snapshot.
 *
 * <p>A configuration keeps its Kura PID, also under another factory, and each edit writes one snapshot.
 */
@Component(property = "service.ranking:Integer=200")
public final class SnapshotStore implements ConfigurationStore {
    private final ConfigurationService kura;
    private final ConfigurationAdmin admin;
    private final CryptoService crypto;
    private final FormTypes types;

    @Activate
    public SnapshotStore(
            BundleContext context,
            @Reference ConfigurationService kura,
            @Reference ConfigurationAdmin admin,
            @Reference CryptoService crypto,
            @Reference MetaTypeService metatype) {
        this.kura = kura;
        this.admin = admin;
        this.crypto = crypto;
        types = new FormTypes(context, metatype);
    }

    @Override
    public synchronized void save(
            String factoryPid, String name, Map<String, String> settings, @Nullable String replaced)
            throws IOException {
        Map<String, Object> properties = new HashMap<>(new Settings(settings).own());
        properties.put("name", Settings.checkName(name));
        properties.putAll(types.converted(factoryPid, properties));
        encryptPasswords(factoryPid, properties);
        Stored old = replaced == null ? null : Stored.find(admin, SERVICE_PID, replaced);
        String inherited = old == null ? null : old.kuraPid();
        String kuraPid = inherited == null ? unused(factoryPid + "-" + name) : inherited;
        try {
            put(kuraPid, factoryPid, properties, true);
        } catch (KuraException | RuntimeException e) {
            throw undo(kuraPid, inherited == null ? null : old, e);
        }
        if (old != null && inherited == null) {
            deleteBehindKura(old);
        }
    }

    @Override
    public synchronized void delete(String pid) throws IOException {
        Stored old = Stored.find(admin, SERVICE_PID, pid);
        if (old == null) {
            throw new IOException("there is no configuration " + Texts.quote(pid));
        }
        String kuraPid = old.kuraPid();
        if (kuraPid == null) {
            deleteBehindKura(old);
            return;
        }
        try {
            kura.deleteFactoryConfiguration(kuraPid, true);
        } catch (KuraException | RuntimeException e) {
            throw undo(kuraPid, old, e);
        }
    }

    /** Kura encrypts what comes from its forms, and takes a new instance's properties as they are. */
    private void encryptPasswords(String factoryPid, Map<String, Object> properties) throws IOException {
        for (String key : types.passwords(factoryPid)) {
            if (properties.get(key) instanceof String given) {
                try {
                    String plain = new KuraSecrets(crypto).reveal(given);
                    properties.put(key, new String(crypto.encryptAes(plain.toCharArray())));
                } catch (KuraException e) {
                    throw new IOException("Kura could not encrypt " + Texts.quote(key) + ": " + Texts.reason(e), e);
                }
            }
        }
    }

    private void put(String kuraPid, String factoryPid, Map<String, Object> properties, boolean snapshot)
            throws KuraException, IOException {
        Stored present = Stored.find(admin, KURA_SERVICE_PID, kuraPid);
        if (present != null && factoryPid.equals(present.factoryPid())) {
            // Kura merges an update into what is there, and drops only the keys that are given as null.
            Map<String, @Nullable Object> changes = new HashMap<>();
            present.ownKeys().forEach(key -> changes.put(key, null));
            changes.putAll(properties);
            kura.updateConfiguration(kuraPid, changes, snapshot);
            return;
        }
        if (present != null) {
            kura.deleteFactoryConfiguration(kuraPid, false);
        }
        kura.createFactoryConfiguration(factoryPid, kuraPid, properties, snapshot);
    }

    private String unused(String kuraPid) throws IOException {
        if (Stored.find(admin, KURA_SERVICE_PID, kuraPid) != null) {
            throw new IOException("Kura has a component " + Texts.quote(kuraPid) + " already; remove it first");
        }
        return kuraPid;
    }

    private void deleteBehindKura(Stored stored) throws IOException {
        admin.getConfiguration(stored.pid(), "?").delete();
    }

    /** Kura applies a change before it writes the snapshot, and leaves it applied if that fails. */
    private IOException undo(String kuraPid, @Nullable Stored old, Exception failure) {
        String message = "Kura could not save " + Texts.quote(kuraPid) + ": " + Texts.reason(failure);
        try {
            if (old != null && old.factoryPid() != null) {
                put(kuraPid, old.factoryPid(), old.properties(), false);
            } else if (Stored.find(admin, KURA_SERVICE_PID, kuraPid) != null) {
                kura.deleteFactoryConfiguration(kuraPid, false);
            }
        } catch (KuraException | IOException | RuntimeException e) {
            message += "; restart Kura to go back to its last snapshot, since undoing failed too: " + Texts.reason(e);
        }
        return new IOException(message, failure);
    }
}
