package org.oledgateway.launcher;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Runs Felix until it is stopped, by the shell or by a signal. */
final class Host {
    private static final long STOP_MILLIS = 10_000;
    /** Few threads and small buffers, for the small heap. The last entry lets a value's key hold %2F. */
    private static final Map<String, String> JETTY = Map.of(
            "org.apache.felix.http.jetty.threadpool.max", "12",
            "org.apache.felix.http.jetty.acceptors", "1",
            "org.apache.felix.http.jetty.selectors", "1",
            "org.apache.felix.http.jetty.headerBufferSize", "8192",
            "org.apache.felix.http.jetty.responseBufferSize", "8192",
            "org.apache.felix.http.timeout", "15000",
            "org.eclipse.jetty.UriComplianceMode", "LEGACY");

    private final Options options;
    private final @Nullable WebAddress web;
    private final boolean terminal;

    Host(Options options) throws IOException {
        this.options = options;
        WebAddress asked = options.web();
        web = asked != null ? asked.checked() : options.config() == null ? WebAddress.forDemo() : null;
        terminal = options.shell()
                && Optional.ofNullable(System.console())
                        .filter(Host::isTerminal)
                        .isPresent();
    }

    /** From Java 22 on, a pipe may have a console too. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    void run() throws IOException, BundleException, InterruptedException {
        var cleanedUp = new CountDownLatch(1);
        Path socketPath = options.socket();
        try (ControlSocket socket = socketPath == null ? null : new ControlSocket(socketPath);
                Cache cache = Cache.in(options.data())) {
            Framework framework;
            try (var contents = new Contents()) {
                framework = new FrameworkFactory().newFramework(properties(cache, contents));
                framework.init();
                install(framework.getBundleContext(), contents);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(framework, cleanedUp), "oled shutdown"));
            framework.start();
            if (socket != null) {
                socket.serve(framework.getBundleContext(), Files.createDirectory(cache.resolve("socket")));
            }
            framework.waitForStop(0);
        } finally {
            cleanedUp.countDown();
        }
    }

    private static void stop(Framework framework, CountDownLatch cleanedUp) {
        try {
            if (cleanedUp.getCount() > 0) {
                framework.stop();
            }
            if (!cleanedUp.await(STOP_MILLIS, TimeUnit.MILLISECONDS)) {
                System.err.println("oled-gateway: a bundle did not stop in time");
            }
        } catch (BundleException | InterruptedException e) {
            System.err.println("oled-gateway: cannot stop cleanly: " + e);
        }
    }

    private Map<String, String> properties(Cache cache, Contents contents) throws IOException {
        Path config = options.config();
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, cache.resolve("felix").toString());
        properties.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                Stream.of("", ".event", ".helpers", ".spi")
                        .map(part -> "org.slf4j" + part + ";version=2.0.17")
                        .collect(Collectors.joining(",")));
        // Only the terminal's shell needs them: it reads its profile from a bundle: URL.
        properties.put("felix.service.urlhandlers", Boolean.toString(terminal));
        properties.put("org.apache.felix.eventadmin.ThreadPoolSize", "2");
        // Errors only: at every stop it would warn that its idle threads were interrupted.
        properties.put("org.apache.felix.eventadmin.LogLevel", "1");
        properties.put("gosh.args", terminal ? "" : "--nointeractive");
        properties.put("org.oledgateway.shell", terminal ? "terminal" : options.shell() ? "lines" : "none");
        properties.put("org.oledgateway.demo", Boolean.toString(config == null));
        properties.put(
                "org.oledgateway.config",
                (config == null ? contents.unpack("demo", cache.resolve("demo")) : config).toString());
        // The demo's wear must not pass for that of a real panel with the same name.
        properties.put("org.oledgateway.data", (config == null ? cache.resolve("data") : options.data()).toString());
        if (web != null) {
            properties.put("org.apache.felix.http.host", web.host());
            properties.put("org.osgi.service.http.port", Integer.toString(web.port()));
            properties.put("org.oledgateway.page", web.page());
            properties.putAll(JETTY);
        }
        return properties;
    }

    private void install(BundleContext context, Contents contents) throws IOException, BundleException {
        List<String> files = new ArrayList<>(contents.list("bundles"));
        files.removeIf(file -> !wanted(Role.of(file)));
        files.sort(Comparator.comparing(Role::of));
        for (String file : files) {
            Bundle bundle = context.installBundle("bundles/" + file, contents.open("bundles", file));
            bundle.adapt(BundleStartLevel.class).setStartLevel(Role.of(file).startLevel());
            bundle.start();
        }
        // Quicker than one by one as they start, where a bundle that cannot resolve is still reported.
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
    }

    /** What is not installed takes no memory, and cannot listen. */
    private boolean wanted(Role role) {
        return switch (role) {
            case WEB -> web != null;
            case TERMINAL -> terminal;
            case LINE_SHELL -> !terminal;
            default -> true;
        };
    }
}
