package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;

/** Drives the real bundles as an operator does, and looks at the simulated glass. */
@ExtendWith(BundleContextExtension.class)
@SuppressWarnings("JdkObsolete") // OSGi takes nothing but a Dictionary
abstract class FrameworkTest {
    static final List<String> HELLO = List.of("Hello   ", "gateway ");
    static final Map<String, String> FACTORIES = Map.of(
            "WEP012864Q", "oled.ssd130x",
            "WEO012864G", "oled.ssd130x",
            "REA009616B", "oled.ssd130x",
            "WEA025664A", "oled.ssd1362",
            "WEH000802A", "oled.ws0010");

    @InjectBundleContext
    BundleContext context;

    @BeforeEach
    void stopTheExample() throws BundleException {
        bundle("example").stop();
    }

    @AfterEach
    void forgetEverything() throws Exception {
        for (Configuration configuration : configurations()) {
            configuration.delete();
        }
        until(
                "no device is left",
                () -> service(Devices.class).status().devices().isEmpty());
        // Values, texts and alerts go with the bundle.
        bundle("render.core").stop();
        bundle("render.core").start();
    }

    List<Configuration> configurations() throws Exception {
        Configuration[] found = service(ConfigurationAdmin.class).listConfigurations("(service.pid=oled.*)");
        return found == null ? List.of() : List.of(found);
    }

    Configuration configure(String factoryPid, String name, Map<String, ?> settings) throws IOException {
        Configuration configuration = service(ConfigurationAdmin.class).getFactoryConfiguration(factoryPid, name, "?");
        configuration.update(new Hashtable<>(settings));
        return configuration;
    }

    /** Configures the simulated display {@code front}, and waits for it. */
    Configuration display(String module) throws IOException {
        Configuration configuration = configure(FACTORIES.get(module), "front", Map.of("module", module, "bus", "sim"));
        until(
                module + " is online",
                () -> service(Devices.class).status().devices().stream()
                        .anyMatch(device ->
                                device.module().equals(module) && device.state() == DeviceStatus.State.ONLINE));
        return configuration;
    }

    SimulatedModule front() {
        return service(Simulator.class).module("front").orElseThrow();
    }

    /** Whether the glass shows exactly the display's picture, and that is the greeting. */
    boolean greets() {
        SimulatedModule module = service(Simulator.class).module("front").orElse(null);
        if (module == null || service(Devices.class).status().devices().stream().noneMatch(DeviceStatus::active)) {
            return false;
        }
        SimulatedModule.Glass glass = module.glass();
        Frame picture = service(Devices.class).picture("front");
        if (picture instanceof Cells) {
            return glass.on() && module.text().equals(HELLO);
        }
        return glass.on()
                && !picture.equals(Frame.blank(picture.format()))
                && picture.equals(Pixels.of(glass.width(), glass.height(), glass.white(), glass::level));
    }

    /** What the command answers, or what it throws, as a terminal prints it. */
    String shell(String command) {
        try (CommandSession session = service(CommandProcessor.class)
                .createSession(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream())) {
            return Objects.toString(session.execute(command), "");
        } catch (Exception e) {
            return e.toString();
        }
    }

    Bundle bundle(String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.oledgateway." + name))
                .findFirst()
                .orElseThrow();
    }

    <T> T service(Class<T> type) {
        until(type.getSimpleName() + " is published", () -> context.getServiceReference(type) != null);
        ServiceReference<T> reference = context.getServiceReference(type);
        return context.getService(reference);
    }

    /** Config Admin and the keepers work on threads of their own. The limit only ends a test that has failed. */
    static void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "never came true: " + what);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
    }
}
