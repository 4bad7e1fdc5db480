package org.oledgateway.standalone;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.apache.felix.service.command.CommandProcessor;
import org.oledgateway.content.ValueSource;
import org.oledgateway.content.Values;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.Devices;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.standalone.bundles.BundleFolder;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds back the web server and all commands until the configuration and the outside bundles are applied and each device
 * has had its first try.
 */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Startup implements BundleActivator {
    private static final Logger LOG = LoggerFactory.getLogger(Startup.class);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration BUNDLE_PATIENCE = Duration.ofSeconds(10);
    private static final int COMMANDS_LEVEL = 2;
    private static final int TERMINAL_LEVEL = 3;

    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private volatile boolean stopped;

    @Override
    public void start(BundleContext context) {
        if (isDemo(context)) {
            context.registerService(ValueSource.class, new DemoValues(), null);
        }
        startThread("oled shell", () -> run(context));
    }

    @Override
    public void stop(BundleContext context) {
        stopped = true;
        helpers.forEach(Thread::interrupt);
    }

    private void run(BundleContext context) {
        var out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        try {
            await(context, ConfigurationStore.class, "(folder=*)");
            if (isDemo(context)) {
                new DemoBoiler(await(context, Values.class, "")).start();
            }
            followBundles(context);
            await(context, Devices.class, "").awaitFirstTries(PATIENCE);
            raiseStartLevel(context, COMMANDS_LEVEL);
            CommandProcessor processor = await(context, CommandProcessor.class, "");
            SocketCommands.publish(context, processor);
            tellSystemd(context);
            greet(context, out);
            // The start leaves megabytes of garbage in the old generation, where an idle gateway would never collect
            // it.
            System.gc();
            String shell = context.getProperty("org.oledgateway.shell");
            if ("terminal".equals(shell)) {
                ExitCommand.publish(context);
                raiseStartLevel(context, TERMINAL_LEVEL);
            } else if ("lines".equals(shell)) {
                new LineShell(processor, out).run();
                context.getBundle(Constants.SYSTEM_BUNDLE_ID).stop();
            }
        } catch (InterruptedException
                | IOException
                | BundleException
                | InvalidSyntaxException
                | IllegalStateException e) {
            if (!stopped) {
                LOG.error("the shell has ended: {}", e.toString());
            }
        }
    }

    private void followBundles(BundleContext context) throws InterruptedException {
        String path = context.getProperty("org.oledgateway.bundles");
        if (path != null) {
            LogBridge.publish(context);
            var folder = new BundleFolder(context, Path.of(path), BUNDLE_PATIENCE);
            context.registerService(ProblemSource.class, folder, null);
            helpers.add(startThread("oled bundles", folder::follow));
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // the launcher shares only Java's own types with a bundle
    private void tellSystemd(BundleContext context) throws InvalidSyntaxException {
        for (var socket : context.getServiceReferences(Consumer.class, "(org.oledgateway.notify=systemd)")) {
            Consumer<String> systemd = context.getService(socket);
            systemd.accept("READY=1");
            var devices = new ServiceTracker<Devices, Devices>(context, Devices.class, null);
            devices.open();
            Watchdog.period(System.getenv(), ProcessHandle.current().pid())
                    .map(period -> new Watchdog(period, patience -> isRendering(devices, patience), systemd))
                    .ifPresent(watchdog -> helpers.add(startThread("oled watchdog", watchdog)));
        }
    }

    private static boolean isRendering(ServiceTracker<Devices, Devices> tracker, Duration patience) {
        Devices devices = tracker.getService();
        try {
            return devices != null && devices.awaitRendering(patience);
        } catch (IllegalStateException stopping) {
            return false;
        }
    }

    private static Thread startThread(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void greet(BundleContext context, PrintStream out) {
        String page = context.getProperty("org.oledgateway.page");
        if (!isDemo(context)) {
            Optional.ofNullable(page).ifPresent(address -> LOG.info("the live page is at {}", address));
            return;
        }
        out.println("""

                Five simulated modules are running. Watch them at %s
                Try these, and type exit to leave:
                  oled:text 'Hello' 'gateway'
                  oled:swap front WEA025664A
                  oled:snapshot
                """.formatted(page));
    }

    private static boolean isDemo(BundleContext context) {
        return Boolean.parseBoolean(context.getProperty("org.oledgateway.demo"));
    }

    private static void raiseStartLevel(BundleContext context, int level) throws InterruptedException {
        var reached = new CountDownLatch(1);
        context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkStartLevel.class)
                .setStartLevel(level, event -> reached.countDown());
        reached.await();
    }

    private static <T> T await(BundleContext context, Class<T> type, String filter)
            throws InterruptedException, InvalidSyntaxException {
        var tracker = new ServiceTracker<T, T>(
                context, context.createFilter("(&(objectClass=" + type.getName() + ")" + filter + ")"), null);
        tracker.open();
        T service = tracker.waitForService(PATIENCE.toMillis());
        if (service == null) {
            throw new IllegalStateException("no " + type.getSimpleName() + " service has appeared");
        }
        return service;
    }
}
