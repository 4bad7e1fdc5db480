package org.oledgateway.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.oledgateway.harness.FelixHarness;
import org.osgi.service.cm.ConfigurationAdmin;

/** Felix with Config Admin, SCR, this bundle as it was built, and a component that takes {@code oled.screen}. */
final class Gateway extends FelixHarness {
    private static final String SHARED = "org.oledgateway.control;version=1.2,org.oledgateway.files.probe,"
            + "org.slf4j;version=1.7.36,org.osgi.service.cm;version=1.6.0";

    Gateway(Path cache, Path folder) throws Exception {
        super(cache, SHARED, folder == null ? Map.of() : Map.of("org.oledgateway.config", folder.toString()));
        start(jars(".*(felix\\.(configadmin|scr)|osgi\\.(service\\.component|util\\.\\w+))-[\\d.]+jar"));
    }

    void startScreens() throws Exception {
        String headers = """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: screens
                Import-Package: org.oledgateway.files.probe
                Service-Component: screen.xml
                """;
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(
                jar, new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8))))) {
            out.putNextEntry(new ZipEntry("screen.xml"));
            out.write("""
                    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="oled.screen"
                        configuration-policy="require">
                      <implementation class="org.oledgateway.files.probe.SlowScreen"/>
                    </scr:component>
                    """.getBytes(StandardCharsets.UTF_8));
        }
        context()
                .installBundle("screens", new ByteArrayInputStream(jar.toByteArray()))
                .start();
    }

    ConfigurationAdmin admin() throws InterruptedException {
        return service(ConfigurationAdmin.class);
    }
}
