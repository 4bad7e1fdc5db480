package org.oledgateway.launcher;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** Runs Felix until it is stopped, by the shell or by a signal. */
final class Host {
    private static final long STOP_MILLIS = 10_000;
    private static final String RENDER_CORE = "org.oledgateway.render.core";

    private final Options options;
    private final @Nullable WebAddress web;
    private final boolean terminal;

    interface OnceStarted {
        void run(Framework framework) throws IOException, BundleException, InterruptedException;
    }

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
        run(framework -> {});
    }

    void run(OnceStarted action) throws IOException, BundleException, InterruptedException {
        var cleanedUp = new CountDownLatch(1);
        Path socketPath = options.socket();
        try (ControlSocket socket = socketPath == null ? null : new ControlSocket(socketPath);
                Cache cache = Cache.in(options.data());
                var contents = new Contents()) {
            JnaLibrary.unpack(contents, cache);
            var builtIn = new BuiltInBundles(contents);
            Framework framework = new FrameworkFactory()
                    .newFramework(FrameworkProperties.of(options, web, terminal, cache, contents), builtIn);
            framework.init();
            publishNotifySocket(framework.getBundleContext());
            builtIn.install(framework.getBundleContext(), roles());
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(framework, cleanedUp), "oled shutdown"));
            framework.start();
            if (socket != null) {
                socket.serve(framework.getBundleContext(), Files.createDirectory(cache.resolve("socket")));
            }
            action.run(framework);
            framework.waitForStop(0);
        } finally {
            cleanedUp.countDown();
        }
    }

    private static void stop(Framework framework, CountDownLatch cleanedUp) {
        // On a thread of its own, since it waits for a bundle that is starting.
        new Thread(() -> beginStop(framework, cleanedUp), "oled stop").start();
        try {
            if (!cleanedUp.await(STOP_MILLIS, TimeUnit.MILLISECONDS)) {
                System.err.println("oled-gateway: a bundle did not stop in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A framework that is starting cannot stop until it has started, which takes a slow board minutes. Only the panels matter. */
    private static void beginStop(Framework framework, CountDownLatch cleanedUp) {
        try {
            if (framework.getState() == Bundle.STARTING) {
                for (Bundle bundle : framework.getBundleContext().getBundles()) {
                    if (RENDER_CORE.equals(bundle.getSymbolicName())) {
                        bundle.stop();
                    }
                }
                cleanedUp.countDown();
            } else if (cleanedUp.getCount() > 0) {
                framework.stop();
            }
        } catch (BundleException e) {
            System.err.println("oled-gateway: cannot stop cleanly: " + e);
        }
    }

    /** The standalone bundle tells systemd through this service that the gateway is ready and alive. */
    @SuppressWarnings("JdkObsolete") // the framework takes nothing but a Dictionary
    private static void publishNotifySocket(BundleContext context) {
        String name = System.getenv("NOTIFY_SOCKET");
        if (name != null && !name.isEmpty()) {
            context.registerService(
                    Consumer.class,
                    new NotifySocket(name),
                    new Hashtable<>(Map.of("org.oledgateway.notify", "systemd")));
        }
    }

    /** What is not installed takes no memory, and cannot listen. */
    private Set<Role> roles() {
        Set<Role> roles = EnumSet.of(Role.BASE, Role.RENDER, Role.FOLDER, Role.STARTUP, Role.COMMANDS);
        if (options.shell()) {
            roles.add(Role.SHELL);
            roles.add(terminal ? Role.TERMINAL : Role.LINE_SHELL);
        }
        if (web != null) {
            roles.add(Role.WEB);
        }
        return roles;
    }
}
