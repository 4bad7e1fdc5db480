package org.oledgateway.benchmarks.jar;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oledgateway.benchmarks.Jvm;

/** Another JVM with this one's flags, which reads commands until its input ends. */
final class Child implements AutoCloseable {
    /** The line that ends an answer. */
    static final String ANSWER = "answered";

    private final Process process;
    private final BufferedReader output;
    private final Writer input;
    private final Path log;
    private final double startMillis;

    /** Returns once it answers. */
    Child(Path log, String... arguments) throws IOException {
        this.log = log;
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Jvm.flags());
        command.addAll(List.of(arguments));
        long start = System.nanoTime();
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        output = process.inputReader(StandardCharsets.UTF_8);
        input = process.outputWriter(StandardCharsets.UTF_8);
        ask("");
        startMillis = (System.nanoTime() - start) / 1e6;
    }

    double startMillis() {
        return startMillis;
    }

    /** Runs a command, and returns what it printed. */
    String ask(String command) throws IOException {
        input.write((command + "\necho " + ANSWER).strip() + "\n");
        input.flush();
        var answer = new StringBuilder();
        for (String line = output.readLine(); !ANSWER.equals(line); line = output.readLine()) {
            if (line == null) {
                throw new IOException("the JVM has ended: " + Files.readString(log));
            }
            answer.append(line).append('\n');
        }
        return answer.toString();
    }

    Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    long residentMebibytes() throws IOException {
        try (Stream<String> status = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            String line =
                    status.filter(each -> each.startsWith("VmRSS")).findFirst().orElseThrow();
            return Math.round(Long.parseLong(line.replaceAll("\\D", "")) / 1024.0);
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
        process.onExit().join();
    }
}
