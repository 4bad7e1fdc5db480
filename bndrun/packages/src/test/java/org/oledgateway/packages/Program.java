package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Java process as a user starts it: with the flags of {@code ./run}, and in the plainest locale. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path SHIPPED = ROOT.resolve("bndrun/target");
    static final Path JAR = SHIPPED.resolve("oled-gateway.jar");
    static final Path LAUNCH = ROOT.resolve("bndrun/src/launch");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String VERSION = System.getProperty("version");
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    record Result(int status, String out, String err) {}

    final Process process;
    private final Path out;
    private final Path err;

    Program(Path folder, Path jar, String... arguments) throws IOException {
        this(folder, Map.of(), List.of(JAVA, "@" + LAUNCH.resolve("jvm.options"), "-jar", jar.toString()), arguments);
    }

    Program(Path folder, Map<String, String> environment, List<String> command, String... arguments)
            throws IOException {
        // Through a script, since Java would pass the arguments on in the test's own locale.
        Path script = Files.createTempFile(folder, "start", ".sh");
        Files.writeString(
                script,
                Stream.concat(command.stream(), Stream.of(arguments))
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ", "exec ", "\n")));
        out = Path.of(script + ".out");
        err = Path.of(script + ".err");
        var builder = new ProcessBuilder("sh", script.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().putAll(Map.of("LC_ALL", "C", "HOME", folder.toString()));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static Result run(Path folder, String... arguments) throws Exception {
        try (var program = new Program(folder, JAR, arguments)) {
            return program.endInput();
        }
    }

    static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    String out() throws IOException {
        return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    }

    String err() throws IOException {
        return Files.readString(err);
    }

    /** Runs a command in the shell, and returns what it has printed. */
    String ask(String command) throws Exception {
        int before = out().length();
        type(command + "\necho answered");
        await(() -> out().substring(before).endsWith("answered\n"));
        return out().substring(before).replaceFirst("answered\n$", "");
    }

    void await(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("waited in vain; the program wrote:\n" + out() + Files.readString(err));
            }
            Thread.sleep(50);
        }
    }

    Result endInput() throws Exception {
        process.getOutputStream().close();
        assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the program has not ended");
        return new Result(process.exitValue(), out(), Files.readString(err));
    }

    Result terminate() throws Exception {
        process.toHandle().destroy();
        return endInput();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** One line on standard error, and nothing else. */
    static void assertRefused(int status, String reason, Result result) {
        assertEquals(status, result.status(), result.toString());
        assertEquals("", result.out());
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(result.err().contains(reason), result.err());
    }

    static void assertHas(String part, String text) {
        assertTrue(text.contains(part), () -> "expected '" + part + "' in:\n" + text);
    }
}
