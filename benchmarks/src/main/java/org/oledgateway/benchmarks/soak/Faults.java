package org.oledgateway.benchmarks.soak;

import java.util.Random;
import org.oledgateway.sim.Bench;
import org.oledgateway.sim.SimulatedBus;

/** Does harm to the simulated modules, the same in every run. */
final class Faults {
    private final SimulatedBus bus;
    private final Random random = new Random(1);
    private long count;

    Faults(SimulatedBus bus) {
        this.bus = bus;
    }

    /** Mends the last cable, and lets one fault or one touch happen. */
    void strike() {
        reconnect();
        Bench bench = bus.bench(Site.DISPLAYS.get(random.nextInt(Site.DISPLAYS.size())));
        switch (random.nextInt(8)) {
            case 0 -> bench.plug(false);
            case 1, 2 -> bench.scramble();
            case 3 -> {
                bus.bench("front").press(random.nextInt(32), random.nextInt(16));
                return;
            }
            default -> bench.traffic().fail(random.nextInt(8), random.nextInt(40));
        }
        count++;
    }

    /** Ends the harm. What it has done to the chips stays for the gateway to mend. */
    void cease() {
        reconnect();
        Site.DISPLAYS.forEach(display -> bus.bench(display).traffic().fail(Integer.MAX_VALUE, 0));
    }

    long count() {
        return count;
    }

    private void reconnect() {
        for (String display : Site.DISPLAYS) {
            bus.bench(display).plug(true);
            bus.bench(display).release();
        }
    }
}
