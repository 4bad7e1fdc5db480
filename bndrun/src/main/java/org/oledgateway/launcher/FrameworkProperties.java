package org.oledgateway.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** How the options reach Felix and the bundles. */
final class FrameworkProperties {
    /** SLF4J 2 also serves the users of 1.7, though not its back ends. */
    private static final String SLF4J = "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.17,"
            + "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=1.7.36";

    /** Few threads and small buffers, for the small heap. The last entry lets a value's key hold %2F. */
    private static final Map<String, String> JETTY = Map.of(
            "org.apache.felix.http.jetty.threadpool.max", "12",
            "org.apache.felix.http.jetty.acceptors", "1",
            "org.apache.felix.http.jetty.selectors", "1",
            "org.apache.felix.http.jetty.headerBufferSize", "8192",
            "org.apache.felix.http.jetty.responseBufferSize", "8192",
            "org.apache.felix.http.timeout", "15000",
            "org.eclipse.jetty.UriComplianceMode", "LEGACY");

    private FrameworkProperties() {}

    static Map<String, String> of(
            Options options, @Nullable WebAddress web, boolean terminal, Cache cache, Contents contents)
            throws IOException {
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, cache.resolve("felix").toString());
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, SLF4J);
        // A jar that replaces another is resolved beside it first, and may have the same version.
        properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        properties.put("felix.resolver.parallelism", "1");
        // The folder is the only store, so a full disk cannot keep a configuration from being applied.
        properties.put("felix.cm.pm", "memory");
        // Only the terminal's shell needs them: it reads its profile from a bundle: URL.
        properties.put("felix.service.urlhandlers", Boolean.toString(terminal));
        properties.put("org.apache.felix.eventadmin.ThreadPoolSize", "2");
        // Errors only: at every stop it would warn that its idle threads were interrupted.
        properties.put("org.apache.felix.eventadmin.LogLevel", "1");
        properties.put("gosh.args", terminal ? "" : "--nointeractive");
        properties.put("org.oledgateway.shell", terminal ? "terminal" : options.shell() ? "lines" : "none");

        Path config = options.config();
        properties.put("org.oledgateway.demo", Boolean.toString(config == null));
        properties.put(
                "org.oledgateway.config",
                (config == null ? contents.unpack("demo/", cache.resolve("demo")) : config).toString());
        // The demo's wear must not pass for that of a real panel with the same name.
        properties.put("org.oledgateway.data", (config == null ? cache.resolve("data") : options.data()).toString());
        Path bundles = options.bundles();
        if (bundles != null) {
            properties.put("org.oledgateway.bundles", bundles.toString());
        }
        if (web != null) {
            properties.put("org.apache.felix.http.host", web.host());
            properties.put("org.osgi.service.http.port", Integer.toString(web.port()));
            properties.put("org.oledgateway.page", web.page());
            properties.putAll(JETTY);
        }
        return properties;
    }
}
