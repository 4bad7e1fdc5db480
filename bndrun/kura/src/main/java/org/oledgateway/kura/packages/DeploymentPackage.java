package org.oledgateway.kura.packages;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes the {@code .dp}. Deployment Admin reads it as a stream and stops at an entry that the manifest does not name,
 * so it has no entries for folders, and the notices come last.
 */
public final class DeploymentPackage {
    /** Kura 5.6 has only javax servlets. */
    private static final String LEFT_OUT = "org.oledgateway.web";

    /** Fixed, so that the same sources give the same file. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private DeploymentPackage() {}

    /** Takes the file to write, the notices, a folder, and a glob for the bundles in it. */
    public static void main(String[] arguments) throws IOException {
        List<Path> bundles = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(Path.of(arguments[2]), arguments[3])) {
            found.forEach(bundles::add);
        }
        write(Path.of(arguments[0]), Path.of(arguments[1]), bundles);
    }

    /** The package has the version of its bundles, which all have the same. */
    static void write(Path file, Path notices, List<Path> bundles) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("DeploymentPackage-SymbolicName", "oled-gateway");
        Map<String, Path> entries = new TreeMap<>();
        for (Path bundle : bundles) {
            Attributes section = identity(bundle);
            String name = section.getValue("Bundle-SymbolicName");
            if (!name.equals(LEFT_OUT)) {
                String entry = "bundles/" + name + ".jar";
                entries.put(entry, bundle);
                manifest.getEntries().put(entry, section);
                manifest.getMainAttributes().putValue("DeploymentPackage-Version", section.getValue("Bundle-Version"));
            }
        }
        Files.createDirectories(file.resolveSibling(""));
        try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
            begin(out, JarFile.MANIFEST_NAME);
            manifest.write(out);
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
                begin(out, entry.getKey());
                Files.copy(entry.getValue(), out);
            }
            begin(out, "NOTICES.md");
            Files.copy(notices, out);
        }
    }

    private static Attributes identity(Path bundle) throws IOException {
        try (var jar = new JarFile(bundle.toFile())) {
            var identity = new Attributes();
            for (String header : List.of("Bundle-SymbolicName", "Bundle-Version")) {
                identity.putValue(header, jar.getManifest().getMainAttributes().getValue(header));
            }
            return identity;
        }
    }

    private static void begin(ZipOutputStream out, String name) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        out.putNextEntry(entry);
    }
}
