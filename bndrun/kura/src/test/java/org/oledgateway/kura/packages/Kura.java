package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.crypto.CryptoService;
import org.eclipse.kura.wire.WireHelperService;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;

/**
 * Equinox with the bundles of one line of Kura, and stand-ins for Kura's own services. As on a gateway, a start finds
 * nothing but the snapshot and the home folder. The gateway's classes come and go with its package, so they are called
 * by reflection.
 */
final class Kura {
    static final String LINE = System.getProperty("line");
    private static final Set<String> ON_THE_CLASS_PATH =
            Set.of("org.eclipse.osgi.jar", "slf4j-api.jar", "slf4j-simple.jar");

    final Map<String, Map<String, Object>> snapshot = new ConcurrentHashMap<>();
    /** What the framework and SCR have logged as errors, which Kura writes to its log. */
    final List<String> errors = new CopyOnWriteArrayList<>();

    final Path home;
    /** Matches the packages that this Kura is without from its next start on. */
    String lacks = "none";

    ConfigurationStandIn configuration;
    private Framework framework;

    Kura(Path home) {
        this.home = home;
    }

    /** Starts with the line's bundles and those in one more folder of {@code target}. */
    void start(String more) throws Exception {
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        "org.osgi.framework.storage",
                        home.resolve("tmp").toString(),
                        "org.osgi.framework.storage.clean",
                        "onFirstInit",
                        "org.osgi.framework.system.packages.extra",
                        sharedPackages().replaceAll(lacks + ";[^,]*,", ""),
                        "org.apache.felix.http.host",
                        "127.0.0.1",
                        "org.osgi.service.http.port",
                        "0",
                        "kura.home",
                        home.toString()));
        framework.start();
        ((LogReaderService) service(LogReaderService.class.getName())).addLogListener(entry -> {
            if (entry.getLogLevel() == LogLevel.ERROR) {
                errors.add(entry.getMessage() + ": " + entry.getException());
            }
        });
        List<byte[]> jars = new ArrayList<>();
        for (String folder : List.of(LINE, more)) {
            try (Stream<Path> files = Files.list(Path.of("target", folder))) {
                files.filter(file ->
                                !ON_THE_CLASS_PATH.contains(file.getFileName().toString()))
                        .sorted()
                        .forEach(file -> jars.add(unchecked(() -> Files.readAllBytes(file))));
            }
        }
        startBundles(jars);
        configuration = new ConfigurationStandIn(this, snapshot);
        context().registerService(CryptoService.class, new CryptoStandIn(), null);
        context().registerService(ConfigurationService.class, configuration, null);
        context().registerService(WireHelperService.class, WiresStandIn::new, null);
    }

    void stop() throws Exception {
        framework.stop();
        framework.waitForStop(0);
    }

    void startBundles(List<byte[]> jars) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        for (byte[] jar : jars) {
            bundles.add(context().installBundle("jar" + context().getBundles().length, new ByteArrayInputStream(jar)));
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders().get("Fragment-Host") == null) {
                bundle.start();
            }
        }
    }

    /** Returns Deployment Admin's handle on the package. */
    Object deploy(Path dp) throws IOException {
        try (InputStream in = Files.newInputStream(dp)) {
            return call(service("org.osgi.service.deploymentadmin.DeploymentAdmin"), "installDeploymentPackage", in);
        }
    }

    ConsoleStandIn console() {
        return new ConsoleStandIn(configuration);
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    List<Bundle> gatewayBundles() {
        return Stream.of(context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.oledgateway."))
                .toList();
    }

    /** The web console's list of services: what Kura tracks and some service names, without the graph's nodes. */
    Set<String> listed() {
        Set<String> listed = new HashSet<>(configuration.trackedPids());
        listed.removeIf(pid -> references("(&(kura.service.pid=" + pid + ")(!(kura.ui.service.hide=true)))")
                .isEmpty());
        return listed;
    }

    /** Highest ranking first. */
    List<ServiceReference<?>> references(String filter) {
        ServiceReference<?>[] found = unchecked(() -> context().getAllServiceReferences(null, filter));
        return found == null
                ? List.of()
                : Stream.of(found).sorted(Comparator.reverseOrder()).toList();
    }

    Object service(String type) {
        return service(type, "");
    }

    Object service(String type, String condition) {
        String filter = "(&(objectClass=" + type + ")" + condition + ")";
        until(true, () -> !references(filter).isEmpty());
        return context().getService(references(filter).get(0));
    }

    /** What the command answers, or the message of what it throws. */
    String shell(String command) {
        Object session = call(
                service("org.apache.felix.service.command.CommandProcessor"),
                "createSession",
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream());
        try {
            return Objects.toString(call(session, "execute", command), "");
        } catch (IllegalStateException e) {
            return e.getMessage();
        } finally {
            call(session, "close");
        }
    }

    /** The simulated module behind a display, once that has been opened. */
    Optional<?> module(String display) {
        return (Optional<?>) call(service("org.oledgateway.bus.simulator.Simulator"), "module", display);
    }

    Optional<?> front() {
        return module("front");
    }

    /** The lines on the glass of a character module. */
    Object text() {
        return front().map(module -> call(module, "text")).orElse(null);
    }

    static Object call(Object target, String name, Object... arguments) {
        Method method = Stream.of(target.getClass().getMethods())
                .filter(candidate ->
                        candidate.getName().equals(name) && candidate.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return unchecked(() -> method.invoke(target, arguments));
    }

    static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            throw new IllegalStateException(cause.getMessage(), cause);
        }
    }

    /** Config Admin and the devices work on threads of their own. The limit only ends a test that has failed. */
    static void until(Object expected, Supplier<?> actual) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        Object seen = actual.get();
        while (!expected.equals(seen) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            seen = actual.get();
        }
        assertEquals(expected, seen);
    }

    /** Those that the resolver is told of, and those whose types the stand-ins share with the bundles. */
    private static String sharedPackages() throws IOException {
        var resolver = new Properties();
        for (String file : List.of("kura.bnd", LINE + ".bndrun")) {
            resolver.load(new StringReader(Files.readString(Path.of(file))));
        }
        return resolver.getProperty("-runsystempackages.kura").replace("${slf4j}", resolver.getProperty("slf4j"))
                + ",org.osgi.service.cm;version=1.6.0,org.osgi.service.metatype;version=1.4.0"
                + ",org.osgi.service.wireadmin;version=1.0.1";
    }
}
