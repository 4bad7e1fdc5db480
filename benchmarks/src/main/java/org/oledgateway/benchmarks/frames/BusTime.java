package org.oledgateway.benchmarks.frames;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.benchmarks.Rig;
import org.oledgateway.benchmarks.Table;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.sim.Bench;
import org.oledgateway.sim.SimulatedBus;
import org.oledgateway.sim.Traffic;

/** Bus time from the simulator's counts, which are the same on every machine. */
public final class BusTime {
    static final Look ON = new Look(true, 100, false);

    private BusTime() {}

    public static void report(@Nullable Path recorded) throws IOException {
        Table table = table("the project's scenes");
        for (Rig rig : Rig.values()) {
            for (Scene scene : Scene.values()) {
                measure(rig, scene, scene.draw(rig), table);
            }
        }
        if (recorded != null) {
            table = table("the scenes in " + recorded);
            for (Rig rig : Rig.values()) {
                for (Scene scene : Scene.values()) {
                    measure(rig, scene, scene.read(recorded, rig), table);
                }
            }
        }
    }

    private static Table table(String scenes) {
        return new Table(
                "Bus time a frame, on " + scenes,
                "Display       ",
                "Scene",
                "µs",
                "Changed bytes alone, µs",
                "System calls");
    }

    private static void measure(Rig rig, Scene scene, List<Pixels> frames, Table table) throws IOException {
        if (frames.isEmpty()) {
            table.row(rig.label(), scene.label(), "no file", "", "");
            return;
        }
        SimulatedBus bus = SimulatedBus.withVirtualClock();
        Bench bench = bus.bench("front");
        try (Panel.Connection panel = rig.connect("front", bus)) {
            panel.show(frames.get(0), ON);
            Traffic.Counts before = bench.traffic().counts();
            long changed = 0;
            for (int frame = 1; frame < frames.size(); frame++) {
                panel.show(frames.get(frame), ON);
                if (!Rig.glass(bench).equals(frames.get(frame))) {
                    throw new IllegalStateException(
                            "frame " + frame + " of " + scene.label() + " is wrong on the glass");
                }
                changed += changedBytes(rig, frames.get(frame - 1), frames.get(frame));
            }
            Traffic.Counts after = bench.traffic().counts();
            double updates = frames.size() - 1.0;
            table.row(
                    rig.label(),
                    scene.label(),
                    Math.round((after.nanos() - before.nanos()) / 1e3 / updates),
                    Math.round(changed * rig.byteMicros() / updates),
                    (after.calls() - before.calls()) / updates);
        }
    }

    private static int changedBytes(Rig rig, Pixels old, Pixels next) {
        var changed = new BitSet();
        for (int y = 0; y < old.height(); y++) {
            for (int x = 0; x < old.width(); x++) {
                if (old.level(x, y) != next.level(x, y)) {
                    changed.set(y / rig.byteHeight * old.width() + x / rig.byteWidth);
                }
            }
        }
        return changed.cardinality();
    }
}
