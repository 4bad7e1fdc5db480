package org.oledgateway.harness;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix, in which each bundle has a class loader of its own, as on a gateway. */
@SuppressWarnings("try") // An interrupt while it stops should end the test.
public class FelixHarness implements AutoCloseable {
    /** This limit is only there to end a test that has failed. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Felix felix;

    /** The bundles get {@code sharedPackages} from the class path, so that the caller can use their types too. */
    public FelixHarness(Path storage, String sharedPackages, Map<String, String> properties) throws BundleException {
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        all.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, sharedPackages);
        all.put("felix.service.urlhandlers", "false");
        felix = new Felix(all);
        felix.start();
    }

    /** Returns the jars on the class path whose file names match a regular expression. */
    public static List<Path> jars(String names) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.toFile().getName().matches(names))
                .toList();
    }

    /** Returns the packages that those jars export, in the form of a manifest's header. */
    public static String exportsOf(String names) throws IOException {
        List<String> exports = new ArrayList<>();
        for (Path path : jars(names)) {
            try (var jar = new JarFile(path.toFile())) {
                exports.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
            }
        }
        return String.join(",", exports);
    }

    public static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public final BundleContext context() {
        return felix.getBundleContext();
    }

    /** Installs all of these jars or folders of classes before it starts any, so that they may need each other. */
    public final List<Bundle> start(List<Path> paths) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path path : paths) {
            bundles.add(context().installBundle((Files.isDirectory(path) ? "reference:" : "") + path.toUri()));
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
        }
        return bundles;
    }

    /** Starts the bundle of the module under test, which has no jar yet. */
    public final Bundle startOwnBundle() throws BundleException {
        return start(List.of(Path.of("target/classes"))).get(0);
    }

    public final Bundle bundle(String symbolicName) {
        return Stream.of(context().getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Updates a bundle, and returns once those that use it are wired to its new classes. */
    public final void update(Bundle bundle) throws BundleException, InterruptedException {
        bundle.update();
        var refreshed = new CountDownLatch(1);
        felix.adapt(FrameworkWiring.class).refreshBundles(null, event -> refreshed.countDown());
        refreshed.await();
    }

    /** Waits for a service. The caller must not keep it beyond an update of its bundle. */
    public final <T> T service(Class<T> type) throws InterruptedException {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE.toNanos()) {
            ServiceReference<T> reference = context().getServiceReference(type);
            T service = reference == null ? null : context().getService(reference);
            if (service != null) {
                return service;
            }
            Thread.sleep(20);
        }
        throw new IllegalStateException("no bundle published " + type.getName());
    }

    @Override
    public void close() throws Exception {
        felix.stop();
        felix.waitForStop(PATIENCE.toMillis());
    }
}
