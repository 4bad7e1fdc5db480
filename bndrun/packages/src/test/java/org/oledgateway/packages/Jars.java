package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Makes small bundles, as somebody outside the project would. */
record Jars(Path scratch) {
    /** A bundle of one component, which {@code body} describes. */
    static byte[] component(String name, String version, String body) throws IOException {
        var manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        name,
                        "Bundle-Version",
                        version,
                        "Service-Component",
                        "OSGI-INF/c.xml")
                .forEach(manifest.getMainAttributes()::putValue);
        var jar = new ByteArrayOutputStream();
        try (var out = new JarOutputStream(jar, manifest)) {
            out.putNextEntry(new ZipEntry("OSGI-INF/c.xml"));
            out.write(("<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.4.0' name='" + name
                            + "' immediate='true'>" + body + "</scr:component>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return jar.toByteArray();
    }

    /** {@code start} is the body of its activator's method of that name, with the parameter {@code context}. */
    byte[] bundle(String name, String version, String start) throws IOException {
        Path source = Files.writeString(scratch.resolve("Start.java"), """
                package outside;
                import org.oledgateway.content.*;
                import org.osgi.framework.*;
                public class Start implements BundleActivator {
                    public void start(BundleContext context) throws Exception { %s }
                    public void stop(BundleContext context) {}
                }
                """.formatted(start));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", Program.JAR.toString(), source.toString()));
        String headers = """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: %s
                Bundle-Version: %s
                Bundle-Activator: outside.Start
                Import-Package: org.osgi.framework,org.oledgateway.content,org.osgi.service.log,
                 org.slf4j;version="[1.7,2)"
                """.formatted(name, version);
        var jar = new ByteArrayOutputStream();
        try (var out = new JarOutputStream(
                jar, new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8))))) {
            out.putNextEntry(new ZipEntry("outside/Start.class"));
            out.write(Files.readAllBytes(scratch.resolve("Start.class")));
        }
        return jar.toByteArray();
    }
}
