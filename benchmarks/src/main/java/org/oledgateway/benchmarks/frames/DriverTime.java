package org.oledgateway.benchmarks.frames;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.oledgateway.benchmarks.Rig;
import org.oledgateway.benchmarks.Scratch;
import org.oledgateway.benchmarks.Table;
import org.oledgateway.display.Pixels;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A driver's CPU for a frame, beside that of luma.oled on the same frames. */
public final class DriverTime {
    /** Debian's packages are for the system's Python. */
    private static final String PYTHON = "/usr/bin/python3";

    private record Luma(String version, double micros) {}

    private DriverTime() {}

    public static void report(Scratch scratch) throws IOException, InterruptedException, RunnerException {
        boolean installed = Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import luma.oled.device")
                                .start()
                                .waitFor()
                        == 0;
        String note = "luma.oled is skipped: install Debian's python3-luma.oled to compare.";
        var table = new Table(
                "A driver's CPU for a frame",
                "Display       ",
                "Scene",
                "µs",
                "± µs",
                "Bytes allocated",
                "luma.oled, µs",
                "Share");
        for (Rig rig : Rig.values()) {
            for (Scene scene : Scene.values()) {
                RunResult run = jmh(rig, scene);
                double micros = run.getPrimaryResult().getScore();
                double bytes = Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore();
                Luma luma = installed ? luma(rig, scene.draw(rig), scratch) : null;
                note = luma == null ? note : "luma.oled is version " + luma.version() + ".";
                table.row(
                        rig.label(),
                        scene.label(),
                        micros,
                        run.getPrimaryResult().getScoreError(),
                        bytes,
                        luma == null ? "" : (Object) luma.micros(),
                        luma == null ? "" : Table.percent(micros / luma.micros()));
            }
        }
        System.out.println("\n" + note);
    }

    private static RunResult jmh(Rig rig, Scene scene) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(ShowBenchmark.class.getName())
                        .param("rig", rig.name())
                        .param("scene", scene.name())
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static Luma luma(Rig rig, List<Pixels> frames, Scratch scratch) throws IOException, InterruptedException {
        var greys = new ByteArrayOutputStream();
        for (Pixels frame : frames) {
            for (int at = 0; at < frame.width() * frame.height(); at++) {
                greys.write(frame.level(at % frame.width(), at / frame.width()) * 255 / frame.white());
            }
        }
        Path file = Files.write(scratch.path().resolve("frames"), greys.toByteArray());
        Process python = new ProcessBuilder(PYTHON, "-", rig.name().toLowerCase(Locale.ROOT), file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (InputStream script = Objects.requireNonNull(DriverTime.class.getResourceAsStream("luma_time.py"));
                OutputStream input = python.getOutputStream()) {
            script.transferTo(input);
        }
        String[] answer = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", 2);
        if (python.waitFor() != 0) {
            throw new IOException("luma.oled failed");
        }
        return new Luma(answer[0], Double.parseDouble(answer[1]));
    }
}
