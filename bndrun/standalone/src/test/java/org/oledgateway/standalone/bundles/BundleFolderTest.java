package org.oledgateway.standalone.bundles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.harness.FelixHarness;
import org.oledgateway.standalone.probe.Probe;
import org.osgi.framework.Bundle;

/** A folder of jars on a real Felix. The tests make its looks themselves. */
class BundleFolderTest {
    private static final String PROBE = "Import-Package: " + Probe.class.getPackageName() + "\nBundle-Activator: "
            + Probe.class.getName() + "\nStart: ";

    @TempDir
    Path cache;

    @TempDir
    Path folder;

    private FelixHarness felix;
    private BundleFolder bundles;

    @BeforeEach
    void open() throws Exception {
        felix = new FelixHarness(
                cache, Probe.class.getPackageName(), Map.of("org.osgi.framework.bsnversion", "multiple"));
    }

    @AfterEach
    void close() throws Exception {
        felix.close();
    }

    @Test
    void aJarArrivesIsReplacedAndLeaves() throws Exception {
        write("a.jar", jar("a", "1", ""));
        write("notes.txt", new byte[1]);
        start();
        assertState(List.of("a 1.0.0"));

        write("a.jar", jar("a", "0.9", ""));
        assertState(List.of("a 0.9.0"));

        Files.delete(folder.resolve("a.jar"));
        assertState(List.of());
    }

    @Test
    void theHighestVersionRunsAndTheOthersAreDuplicates() throws Exception {
        write("old.jar", jar("a", "1", ""));
        start();
        write("new.jar", jar("a", "2", ""));
        assertState(List.of("a 2.0.0"), "old.jar: not running: it is a duplicate of a in new.jar; remove one");

        write("copy.jar", jar("a", "2", ""));
        assertState(List.of("a 2.0.0"), "copy.jar: not running: it is a duplicate of a in new.jar", "old.jar");

        Files.delete(folder.resolve("copy.jar"));
        Files.delete(folder.resolve("new.jar"));
        assertState(List.of("a 1.0.0"));
    }

    @Test
    void aSuccessorThatCannotRunLeavesItsPredecessorRunning() throws Exception {
        byte[] next = jar("a", "2", "");
        write("a.jar", jar("a", "1", ""));
        start();
        String kept = "a.jar: its earlier content runs on: ";

        write("a.jar", Arrays.copyOf(next, next.length / 2));
        assertState(List.of("a 1.0.0"), kept + "it is half copied or damaged");
        byte[] flipped = next.clone();
        flipped[next.length / 2] ^= 1;
        write("a.jar", flipped);
        assertState(List.of("a 1.0.0"), kept + "it is half copied or damaged: noise has a wrong checksum");
        write("a.jar", jar("a", "2", "Import-Package: far.away;version=\"[1.5,2)\",near\n"));
        assertState(
                List.of("a 1.0.0"),
                kept + "it is unresolved: it needs package far.away [1.5.0,2.0.0) and package near");
        write("a.jar", jar("a", "2", PROBE + "throw\n"));
        assertState(List.of("a 1.0.0"), kept + "it failed to start: IllegalStateException: no chip");

        write("a.jar", next);
        assertState(List.of("a 2.0.0"));
    }

    @Test
    void aSuccessorWhoseComponentDoesNotLoadLeavesItsPredecessorRunning() throws Exception {
        write("a.jar", jar("a", "1", ""));
        start();
        String header = "Service-Component: OSGI-INF/c.xml\n";
        String xml = "<component><implementation class='a.Driver'/></component>";
        String fault = "b.jar: not running: its component OSGI-INF/c.xml ";

        write("b.jar", jar("a", "2", header));
        assertState(List.of("a 1.0.0"), fault + "is missing");
        write("b.jar", jar("a", "2", header, Map.of("OSGI-INF/c.xml", xml.substring(0, 20))));
        assertState(List.of("a 1.0.0"), fault + "does not load: SAXParseException");
        write("b.jar", jar("a", "2", header, Map.of("OSGI-INF/c.xml", xml)));
        assertState(List.of("a 1.0.0"), fault + "does not load: ClassNotFoundException");
        write("b.jar", jar("a", "2", header, Map.of("OSGI-INF/c.xml", xml, "a/Driver.class", "no class")));
        assertState(List.of("a 1.0.0"), fault + "does not load: ClassFormatError");

        write("b.jar", jar("a", "2", header, Map.of("OSGI-INF/c.xml", xml.replace("a.Driver", "java.lang.Object"))));
        assertState(List.of("a 2.0.0"), "a.jar: not running: it is a duplicate");
    }

    @Test
    void aBuiltInDriverThatWasUninstalledMeanwhileStaysAway() throws Exception {
        String driver = "org.oledgateway.driver.x";
        Bundle builtIn = felix.context().installBundle(driver, new ByteArrayInputStream(jar(driver, "1", "")));
        write("x.jar", jar(driver, "2", ""));
        start();
        builtIn.uninstall();

        Files.delete(folder.resolve("x.jar"));
        assertState(List.of());
    }

    @Test
    void aBundleFollowsTheLibraryThatItNeeds() throws Exception {
        write("a.jar", jar("a", "1", "Import-Package: library\n"));
        write("z.jar", jar("z", "1", "Export-Package: library\n"));
        start();
        assertState(List.of("a 1.0.0", "z 1.0.0"));

        write("z.jar", jar("z", "2", "Export-Package: library\n"));
        assertState(List.of("a 1.0.0", "z 2.0.0"));

        Files.delete(folder.resolve("z.jar"));
        assertState(List.of(), "a.jar: not running: it is unresolved");

        write("z.jar", jar("z", "1", "Export-Package: library\n"));
        assertState(List.of("a 1.0.0", "z 1.0.0"));
    }

    @Test
    void onlyAHigherVersionOfADriverReplacesABuiltInBundle() throws Exception {
        String driver = "org.oledgateway.driver.x";
        String core = "org.oledgateway.core";
        for (String name : List.of(driver, core)) {
            felix.context()
                    .installBundle(name, new ByteArrayInputStream(jar(name, "1", "")))
                    .start();
        }
        write("core.jar", jar(core, "2", ""));
        write("x.jar", jar(driver, "1", ""));
        start();
        String duplicate = ": not running: it is a duplicate of the built-in";
        assertState(List.of(core + " 1.0.0", driver + " 1.0.0"), "core.jar" + duplicate, "x.jar" + duplicate);

        Files.delete(folder.resolve("core.jar"));
        write("x.jar", jar(driver, "2", ""));
        settle();
        assertEquals(List.of(core + " 1.0.0", driver + " 2.0.0"), active());

        Files.delete(folder.resolve("x.jar"));
        assertState(List.of(core + " 1.0.0", driver + " 1.0.0"));
    }

    @Test
    void whatIsNoBundleOrHangsHoldsUpNoOther() throws Exception {
        write("a.jar", jar("a", "1", PROBE + "hang\n"));
        write("b.jar", jar("b", "1", ""));
        write("c.jar", jar("c", "one", ""));
        Files.createDirectory(folder.resolve("d.jar"));
        try {
            bundles = new BundleFolder(felix.context(), folder, Duration.ofSeconds(2));

            assertEquals(List.of("b 1.0.0"), active());
            assertProblems(
                    "a.jar: not running: it did not start within 2 s",
                    "c.jar: not running: its manifest is wrong",
                    "d.jar: not running: it is not a plain file");
        } finally {
            Probe.HANG.release();
        }
    }

    @Test
    void aFolderThatIsAwayChangesNothing() throws Exception {
        write("a.jar", jar("a", "1", ""));
        start();
        Path away = Files.move(folder, cache.resolve("away"));
        assertState(List.of("a 1.0.0"), folder + ": cannot be read");

        Files.move(away, folder);
        assertState(List.of("a 1.0.0"));
    }

    private void start() throws InterruptedException {
        bundles = new BundleFolder(felix.context(), folder, Duration.ofSeconds(60));
    }

    private void settle() throws InterruptedException {
        bundles.look();
        assertTrue(bundles.look());
    }

    /** Nothing else may be left installed. */
    private void assertState(List<String> active, String... problems) throws InterruptedException {
        settle();
        assertEquals(active, active());
        assertEquals(active.size() + 1, felix.context().getBundles().length);
        assertProblems(problems);
    }

    private void assertProblems(String... beginnings) {
        List<String> problems = bundles.problems().stream()
                .map(problem -> problem.source() + ": " + problem.message())
                .toList();
        assertEquals(beginnings.length, problems.size(), problems.toString());
        for (int i = 0; i < beginnings.length; i++) {
            assertTrue(problems.get(i).startsWith(beginnings[i]), problems.get(i));
        }
    }

    private List<String> active() {
        return Stream.of(felix.context().getBundles())
                .filter(bundle -> bundle.getBundleId() > 0 && bundle.getState() == Bundle.ACTIVE)
                .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
                .sorted()
                .toList();
    }

    /** As a new file, so that its stamp differs however coarse the file system's clock is. */
    private void write(String name, byte[] content) throws IOException {
        Files.move(Files.write(folder.resolve("draft"), content), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private static byte[] jar(String name, String version, String headers) throws IOException {
        return jar(name, version, headers, Map.of());
    }

    private static byte[] jar(String name, String version, String headers, Map<String, String> files)
            throws IOException {
        String manifest = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name
                + "\nBundle-Version: " + version + "\n" + headers;
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        var jar = new ByteArrayOutputStream();
        try (var out = new JarOutputStream(
                jar, new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))) {
            out.putNextEntry(new ZipEntry("noise"));
            out.write(noise);
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar.toByteArray();
    }
}
