package org.oledgateway.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.files.probe.SlowScreen;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

class FolderWatcherTest {
    @TempDir
    Path cache;

    @TempDir
    Path folder;

    @Test
    void theStoreAppearsOnceTheComponentsHaveTheirConfigurations() throws Exception {
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve("oled.screen-" + name + ".cfg"), "title = " + name);
        }
        Files.writeString(folder.resolve("oled.screen-broken.cfg"), "title");
        try (Gateway gateway = new Gateway(cache, folder)) {
            gateway.startScreens();
            gateway.startOwnBundle();
            gateway.service(ConfigurationStore.class);

            assertEquals(Set.of("a", "b", "c"), SlowScreen.TITLES);
            ServiceReference<?> store = gateway.context().getServiceReference(ConfigurationStore.class);
            assertEquals(folder.toString(), store.getProperty("folder"));
            assertEquals(100, store.getProperty("service.ranking"));
            assertEquals(3, gateway.admin().listConfigurations(null).length);

            Files.writeString(folder.resolve("oled.screen-broken.cfg"), "title = mended\n");
            for (int i = 0; i < 3000 && !SlowScreen.TITLES.contains("mended"); i++) {
                Thread.sleep(20);
            }
            assertEquals(Set.of("a", "b", "c", "mended"), SlowScreen.TITLES);
        }
    }

    @Test
    void aFileThatFitsNoComponentIsReportedAndWorksOnceItsBundleArrives() throws Exception {
        Files.writeString(folder.resolve("oled.screen-a.cfg"), "title = a");
        Files.writeString(folder.resolve("oled.sceren-b.cfg"), "title = b");
        try (Gateway gateway = new Gateway(cache, folder)) {
            gateway.startOwnBundle();
            gateway.service(ConfigurationStore.class);
            ProblemSource source = gateway.service(ProblemSource.class);
            assertEquals(2, source.problems().size());

            gateway.startScreens();

            assertEquals(Set.of("a"), SlowScreen.TITLES);
            assertEquals(
                    List.of(
                            new Problem(
                                    "oled.sceren-b.cfg",
                                    "no running component takes 'oled.sceren'; the nearest is oled.screen; if the name is right, its bundle is missing (see --bundles)")),
                    source.problems());
        }
    }

    @Test
    void aConfigurationWhoseFileVanishedDuringAStopIsRemoved() throws Exception {
        Files.writeString(folder.resolve("oled.screen-a.cfg"), "title = a");
        Files.writeString(folder.resolve("oled.screen-b.cfg"), "title = b");
        Files.writeString(folder.resolve("oled.screen-c.cfg"), "title = c");
        try (Gateway gateway = new Gateway(cache, folder)) {
            gateway.startScreens();
            Bundle files = gateway.startOwnBundle();
            gateway.service(ConfigurationStore.class);
            long changes =
                    gateway.admin().getConfiguration("oled.screen~a", "?").getChangeCount();
            files.stop();
            Files.delete(folder.resolve("oled.screen-b.cfg"));
            files.start();
            gateway.service(ConfigurationStore.class);

            assertEquals(Set.of("a", "c"), SlowScreen.TITLES);
            assertEquals(
                    changes,
                    gateway.admin().getConfiguration("oled.screen~a", "?").getChangeCount());
        }
        Files.delete(folder.resolve("oled.screen-c.cfg"));
        try (Gateway gateway = new Gateway(cache, folder)) {
            gateway.service(ConfigurationStore.class);
            assertEquals(Set.of("a"), SlowScreen.TITLES);
        }
    }

    @Test
    void isIdleWithoutAFolder() throws Exception {
        try (Gateway gateway = new Gateway(cache, null)) {
            assertNull(gateway.startOwnBundle().getRegisteredServices());
            assertFalse(Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().equals("oled-files")));
        }
    }
}
