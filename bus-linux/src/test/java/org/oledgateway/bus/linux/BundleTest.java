package org.oledgateway.bus.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.harness.FelixHarness;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The bundle as it was built, in a framework that offers it nothing but the bus API and slf4j. */
class BundleTest {
    private static final String PACKAGE = LinuxBus.class.getPackageName();

    @TempDir
    Path cache;

    private FelixHarness felix;
    private Bundle bundle;

    @BeforeEach
    void install() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        felix = new FelixHarness(
                cache,
                "org.oledgateway.bus;version=1.2.0, org.oledgateway.bus.input;version=1.1, org.slf4j;version=1.7.36",
                Map.of(
                        "org.osgi.framework.system.capabilities.extra",
                        "osgi.extender;osgi.extender=osgi.component;version:Version=1.4"));
        bundle = felix.startOwnBundle();
    }

    @AfterEach
    void stop() throws Exception {
        if (felix != null) {
            felix.close();
        }
    }

    @Test
    void itsClassLoaderCanBeCollectedAfterAnUpdate() throws Exception {
        WeakReference<ClassLoader> loader = useJnaAndPi4j();
        felix.update(bundle);
        useJnaAndPi4j();

        for (int i = 0; i < 200 && !loader.refersTo(null); i++) {
            System.gc();
            Thread.sleep(20);
        }
        assertTrue(loader.refersTo(null));
    }

    private WeakReference<ClassLoader> useJnaAndPi4j() throws Exception {
        Class<?> libc = bundle.loadClass(PACKAGE + ".kernel.Libc");
        Object missing = libc.getMethod("open", String.class)
                .invoke(
                        libc.getConstructor().newInstance(),
                        cache.resolve("missing").toString());
        assertEquals(-2, missing);
        Class<?> context = bundle.loadClass("com.pi4j.context.Context");
        Object builder = bundle.loadClass("com.pi4j.io.spi.Spi")
                .getMethod("newConfigBuilder", context)
                .invoke(null, (Object) null);
        assertEquals(libc.getClassLoader(), builder.getClass().getClassLoader());
        return new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
    }
}
