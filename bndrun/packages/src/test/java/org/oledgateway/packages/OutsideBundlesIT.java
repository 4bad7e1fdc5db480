package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.packages.Program.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's bundles in the jar's folder: their components' faults, and their ways to log. */
class OutsideBundlesIT {
    private static final String WORKS = "<implementation class='java.lang.Object'/>";
    private static final String THROWS = "<implementation class='java.lang.Void'/>";
    private static final String WAITS = WORKS + "<reference name='r' interface='java.util.RandomAccess'/>";
    private static final String SERVES =
            "<implementation class='java.util.ArrayList'/><service><provide interface='java.util.RandomAccess'/></service>";

    @TempDir
    Path folder;

    private Program start() throws IOException {
        return new Program(folder, Program.JAR, "--config", ".", "--bundles", ".");
    }

    private void put(String file, byte[] jar) throws IOException {
        Files.move(Files.write(folder.resolve("draft"), jar), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void expect(Program gateway, String problem, String active) throws Exception {
        gateway.await(() -> gateway.ask("oled:status --json").contains(problem));
        assertHas("Active     |    1|" + active, gateway.ask("lb"));
    }

    @Test
    void anUpgradeWhoseComponentFailsIsToldAndTheOldVersionRunsOnEvenAfterARestart() throws Exception {
        String fails = "\"new.jar\",\"message\":\"not running: its component a fails to activate";
        put("old.jar", Jars.component("a", "1", WORKS));
        try (var gateway = start()) {
            expect(gateway, "\"problems\":[]", "a (1.0.0)");
            put("new.jar", Jars.component("a", "2", THROWS));
            expect(gateway, fails, "a (1.0.0)");
        }
        try (var gateway = start()) {
            expect(gateway, fails, "a (1.0.0)");
            put("new.jar", Jars.component("a", "2", WAITS));
            expect(gateway, "not running: its component a waits for the service java.util.RandomAccess", "a (1.0.0)");
            put("z.jar", Jars.component("z", "1", SERVES));
            expect(gateway, "\"old.jar\"", "a (2.0.0)");
            Files.delete(folder.resolve("old.jar"));
            Files.delete(folder.resolve("z.jar"));
            expect(gateway, "\"new.jar\",\"message\":\"its component a waits for the service", "a (2.0.0)");
        }
    }

    @Test
    void slf4j17AndOsgisLoggersReachTheLog() throws Exception {
        put("app.jar", new Jars(folder).bundle("app", "1", """
                org.slf4j.LoggerFactory.getLogger("com.acme").info("by {}", "SLF4J");
                var loggers = context.getService(context.getServiceReference(org.osgi.service.log.LoggerFactory.class));
                loggers.getLogger("com.acme").info("by {} {} {}", "OSGi", 1, 2);
                loggers.getLogger("com.acme").debug("unseen");
                loggers.getLogger("com.acme", org.osgi.service.log.FormatterLogger.class).warn(log -> log.warn("by %s", "printf"));
                """));
        try (var gateway = start()) {
            List<String> lines = gateway.endInput()
                    .err()
                    .lines()
                    .map(line -> line.split(" ", 3)[2])
                    .toList();
            assertEquals(
                    List.of(
                            "INFO by SLF4J",
                            "INFO by OSGi 1 2",
                            "WARN by printf",
                            "INFO bundle app 1.0.0 runs from app.jar"),
                    lines);
        }
    }
}
