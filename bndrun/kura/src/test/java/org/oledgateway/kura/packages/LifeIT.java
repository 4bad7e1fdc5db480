package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.kura.packages.Kura.call;
import static org.oledgateway.kura.packages.Kura.until;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

class LifeIT extends Deployed {
    @Test
    void anUpgradeKeepsTheConfigurationAndTheWearRecord(@TempDir Path folder) throws Exception {
        kura.configuration.update("oled.care", Map.of("shift", "7m"));
        kura.shell("oled:swap front WEH001602A");
        kura.deploy(Packages.release("99.0.0", folder));

        assertEquals(
                Set.of("99.0.0 " + Bundle.ACTIVE),
                kura.gatewayBundles().stream()
                        .map(bundle -> bundle.getVersion() + " " + bundle.getState())
                        .collect(Collectors.toSet()));
        until(List.of("Hello           ", "Kura            "), kura::text);
        until(Set.of("front", "greeting", "oled.care"), kura::listed);
        kura.configuration.update("oled.care", Map.of());
        assertEquals("7m", kura.snapshot.get("oled.care").get("shift"));

        Path record = kura.home.resolve("data/oled-gateway/wear/front-WEH000802A-40x16.wear");
        byte[] wear = Files.readAllBytes(record);
        restart();
        assertArrayEquals(wear, Files.readAllBytes(record));
    }

    @Test
    void uninstallingLeavesADarkPanelAndNoBundleServiceOrThread() throws Exception {
        Object module = kura.front().orElseThrow();
        assertFalse(gatewayThreads().isEmpty());
        call(deployed, "uninstall");

        assertEquals(false, call(call(module, "glass"), "on"));
        assertEquals(List.of(), kura.gatewayBundles());
        assertEquals(List.of(), kura.references("(|(objectClass=org.oledgateway.*)(kura.service.pid=*))"));
        until(List.of(), LifeIT::gatewayThreads);

        kura.deploy(Packages.DP);
        until(HELLO, kura::text);
    }

    @Test
    void careIsListedAndOutlastsARestart() throws Exception {
        until(Set.of("front", "greeting", "oled.care"), kura::listed);
        kura.configuration.update("oled.care", Map.of("sleep.after", "10ms", "shift", ""));
        restart();

        untilStatusHas("\"power\":\"asleep\"");
        untilStatusHas("\"problems\":[]");
    }

    @Test
    void aBridgeIsListedAndLogsInWithItsPasswordDecrypted() throws Exception {
        try (var broker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            broker.setSoTimeout(30_000);
            add(
                    "oled.mqtt",
                    "fleet",
                    Map.of(
                            "broker",
                            "tcp://127.0.0.1:" + broker.getLocalPort(),
                            "username",
                            "panel",
                            "password",
                            ConfigurationStandIn.encrypt("open sesame")));
            try (Socket client = broker.accept()) {
                client.setSoTimeout(30_000);
                var said = new StringBuilder();
                while (!said.toString().endsWith("open sesame")) {
                    int next = client.getInputStream().read();
                    assertTrue(next >= 0, said::toString);
                    said.append((char) next);
                }
            }
            until(Set.of("front", "greeting", "oled.care", "fleet"), kura::listed);
            kura.configuration.deleteFactoryConfiguration("fleet", true);
            until(List.of(), () -> kura.references("(kura.service.pid=fleet)"));
        }
    }

    private static List<String> gatewayThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("oled"))
                .toList();
    }
}
