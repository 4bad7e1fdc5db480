package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContentsIT {
    private static List<String> names(Map<String, byte[]> files) throws IOException {
        List<String> names = new ArrayList<>();
        for (byte[] jar : Packages.jars(files)) {
            names.add(Packages.manifest(Packages.unzip(jar))
                    .getMainAttributes()
                    .getValue("Bundle-SymbolicName")
                    .replace("org.oledgateway.", ""));
        }
        return names.stream().sorted().toList();
    }

    @Test
    void bothPackagesHoldTheSameBundlesButForTheWebAddOn() throws IOException {
        List<String> both = List.of(
                "alarms",
                "bus.api",
                "bus.linux",
                "bus.sim",
                "cjk",
                "console",
                "display.api",
                "driver.ssd130x",
                "driver.ssd1362",
                "driver.ws0010",
                "keys",
                "kura",
                "mqtt",
                "outputs",
                "render.core",
                "touch.gt911");

        assertEquals(both, names(Packages.dp()));
        assertEquals(Stream.concat(both.stream(), Stream.of("web")).toList(), names(Packages.deb()));
    }

    @Test
    void bothHoldTheNoticesAndTheDebPutsTheRestWhereKuraStartsAllButFragments() throws IOException {
        byte[] notices = Files.readAllBytes(Path.of("../../NOTICES.md"));
        Map<String, byte[]> deb = Packages.deb();

        assertArrayEquals(notices, Packages.dp().get("NOTICES.md"));
        assertArrayEquals(notices, deb.remove("./usr/share/doc/kura-oled-gateway/NOTICES.md"));
        assertArrayEquals(notices, deb.remove("./usr/share/doc/kura-oled-gateway/copyright"));
        assertTrue(deb.remove("./usr/share/doc/kura-oled-gateway/changelog.gz").length > 0);
        for (Map.Entry<String, byte[]> jar : deb.entrySet()) {
            Attributes headers =
                    Packages.manifest(Packages.unzip(jar.getValue())).getMainAttributes();
            String folder = headers.getValue("Fragment-Host") == null ? "6s/" : "6/";
            assertTrue(jar.getKey().startsWith("./opt/eclipse/kura/plugins/" + folder), jar.getKey());
        }
    }

    @Test
    void kurasSignaturesAreNeverShippedOrExportedAndOneBundleImportsThem() throws IOException {
        List<String> importers = new ArrayList<>();
        for (Map<String, byte[]> files : List.of(Packages.dp(), Packages.deb())) {
            for (byte[] bundle : Packages.jars(files)) {
                Map<String, byte[]> jar = Packages.unzip(bundle);
                jar.keySet().forEach(entry -> assertFalse(entry.contains("org/eclipse/kura"), entry));
                Attributes headers = Packages.manifest(jar).getMainAttributes();
                assertFalse(String.valueOf(headers.getValue("Export-Package")).contains("kura"));
                if (String.valueOf(headers.getValue("Import-Package")).contains("org.eclipse.kura")) {
                    importers.add(headers.getValue("Bundle-SymbolicName"));
                }
            }
        }
        assertEquals(List.of("org.oledgateway.kura", "org.oledgateway.kura"), importers);
    }
}
