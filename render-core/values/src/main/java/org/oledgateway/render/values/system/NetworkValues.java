package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.render.time.Scheduler;

/** Addresses, and whether an interface has a link. */
final class NetworkValues implements ValueSource {
    /** Listing the interfaces takes dozens of system calls, so one list serves all keys for two rounds. */
    private static final long LIST_MILLIS = 1_500;

    private final File root;
    private final Scheduler scheduler;
    private @Nullable Addresses addresses;
    private long readAt;

    NetworkValues(File root, Scheduler scheduler) {
        this.root = root;
        this.scheduler = scheduler;
    }

    @Override
    public Set<String> keys() {
        return Set.of("address", "addresses", "address6", "address.*", "address6.*", "link.*");
    }

    @Override
    public @Nullable String read(String key) {
        int dot = key.indexOf('.');
        String name = key.substring(dot + 1);
        try {
            return switch (dot < 0 ? key : key.substring(0, dot + 1)) {
                case "address" -> first(addresses().preferred());
                case "address6" -> first(addresses().preferredIpv6());
                case "address." -> first(addresses().of(name));
                case "address6." -> first(addresses().ipv6Of(name));
                case "link." -> link(name);
                default -> {
                    List<String> all = addresses().all();
                    yield all.isEmpty() ? null : String.join(" ", all);
                }
            };
        } catch (IOException e) {
            return null;
        }
    }

    /** The kernel says unknown of tunnels and modems, whose drivers keep no such state; their carrier tells then. */
    private @Nullable String link(String name) {
        var device = new File(root, "sys/class/net/" + name);
        String state = name.contains("/") ? "" : SmallFiles.attribute(device, "operstate");
        if (state.isEmpty()) {
            return null;
        }
        return Boolean.toString(state.equals("up")
                || (state.equals("unknown")
                        && SmallFiles.attribute(device, "carrier").equals("1")));
    }

    private Addresses addresses() throws IOException {
        long now = scheduler.now();
        if (addresses == null || now - readAt >= LIST_MILLIS) {
            addresses = new Addresses(root, Interface.running());
            readAt = now;
        }
        return addresses;
    }

    private static @Nullable String first(List<String> texts) {
        return texts.isEmpty() ? null : texts.get(0);
    }
}
