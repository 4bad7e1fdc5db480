package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A real broker on loopback, with its files and its clients in one folder. */
final class Mosquitto implements AutoCloseable {
    final int port = Gateway.freePort();
    final String address = "tcp://127.0.0.1:" + port;
    private final Path folder;
    private Process process;

    Mosquitto(Path folder) throws IOException {
        this.folder = folder;
        point("127.0.0.1");
    }

    /** Says where broker.test is. */
    static void point(String address) throws IOException {
        Files.writeString(Path.of(System.getProperty("jdk.net.hosts.file")), address + " broker.test\n");
    }

    void start(String host, String... lines) throws Exception {
        Files.writeString(
                folder.resolve("mosquitto.conf"),
                "user %s\nlistener %d %s\n%s\n"
                        .formatted(System.getProperty("user.name"), port, host, String.join("\n", lines)));
        Path log = folder.resolve("mosquitto.log");
        process = shell("exec mosquitto -c mosquitto.conf", log);
        Eventually.until(() -> Files.readString(log), text -> text.contains(" running") || !process.isAlive());
        assertTrue(process.isAlive(), Files.readString(log));
    }

    void startOpen() throws Exception {
        start("127.0.0.1", "allow_anonymous true");
    }

    /** Runs a script that must succeed, and returns its output. */
    String run(String script) throws Exception {
        Path output = folder.resolve("output");
        Process shell = shell(script, output);
        try {
            assertTrue(shell.waitFor(Eventually.LIMIT.toSeconds(), TimeUnit.SECONDS), script);
            assertEquals(0, shell.exitValue(), script + "\n" + Files.readString(output));
            return Files.readString(output);
        } finally {
            shell.descendants().forEach(ProcessHandle::destroy);
            shell.destroy();
        }
    }

    /** The command that publishes here. */
    String pub() {
        return "mosquitto_pub -h 127.0.0.1 -p " + port + " ";
    }

    @Override
    public void close() throws InterruptedException {
        if (process != null) {
            process.destroy();
            process.waitFor();
        }
    }

    private Process shell(String script, Path output) throws IOException {
        var builder = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().merge("PATH", "/usr/sbin", (path, more) -> path + ":" + more);
        return builder.start();
    }
}
