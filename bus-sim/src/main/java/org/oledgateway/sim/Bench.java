package org.oledgateway.sim;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.bus.simulator.ModuleModel;
import org.oledgateway.bus.simulator.SimulatedChip;
import org.oledgateway.bus.simulator.SimulatedModule;

/** One display's module and touch controller on their private buses. Its lock guards all of them. */
public final class Bench implements SimulatedModule {
    private final Random noise;
    private final Journal journal = new Journal();
    private final Traffic traffic = new Traffic(this);
    private final Set<String> claims = new HashSet<>();
    private final List<SimulatedPort> ports = new ArrayList<>();
    private final boolean realTime;
    private final Gt911 touch;
    private String part = "";
    private @Nullable ModuleModel model;
    private @Nullable SimulatedChip chip;
    private boolean plugged = true;
    private long deafNanos;

    Bench(long seed, boolean realTime) {
        noise = new Random(seed);
        this.realTime = realTime;
        touch = new Gt911(this, journal);
    }

    /** The counters, planned failures and adapter limits. */
    public Traffic traffic() {
        return traffic;
    }

    public Gt911 touch() {
        return touch;
    }

    /** The display's commands since the last call, in hexadecimal, with {@code reset} and {@code data} among them. */
    public synchronized List<String> takeCommands() {
        return journal.takeCommands();
    }

    /** Makes the chips hear nothing for this long after each reset, as a capacitor on that pin does. */
    public synchronized void deafAfterReset(Duration time) {
        deafNanos = time.toNanos();
    }

    /** The time that drivers have spent in pauses. */
    public synchronized Duration paused() {
        return Duration.ofNanos(journal.now());
    }

    /** The shortest pulse so far on a parallel interface's strobe, or gap between two. */
    public synchronized Duration shortestStrobe() {
        return Duration.ofNanos(journal.shortestStrobe());
    }

    public synchronized int openPorts() {
        return ports.size();
    }

    @Override
    public synchronized String part() {
        return part;
    }

    @Override
    public synchronized Glass glass() {
        return chip().glass();
    }

    @Override
    public synchronized List<String> text() {
        return chip().text();
    }

    @Override
    public synchronized List<String> violations() {
        return journal.violations();
    }

    @Override
    public synchronized boolean press(int x, int y) {
        if (ports.stream().noneMatch(port -> port.leadsTo(touch))) {
            return false;
        }
        Glass glass = glass();
        touch.press((x + 0.5) / glass.width(), (y + 0.5) / glass.height());
        return true;
    }

    @Override
    public synchronized void release() {
        touch.release();
    }

    @Override
    public synchronized void plug(boolean in) {
        if (plugged != in) {
            plugged = in;
            touch.losePower();
            if (chip != null) {
                chip.losePower();
            }
        }
    }

    @Override
    public synchronized boolean plugged() {
        return plugged;
    }

    @Override
    public synchronized void scramble() {
        chip().scramble();
    }

    synchronized boolean hasModule() {
        return model != null;
    }

    /** Opens the display's module. Another part, or another model of it, replaces the one that stands here. */
    synchronized Port openDisplay(ModuleModel wantedModel, String wantedPart, Wiring wiring) {
        if (!wantedModel.equals(model) || !wantedPart.equals(part)) {
            chip = wantedModel.build(wantedPart, noise, journal);
            chip.losePower();
            model = wantedModel;
            part = wantedPart;
            plugged = true;
        }
        return open(wiring, new DisplayWires(this, chip(), wiring, journal));
    }

    synchronized Port openTouch(Wiring wiring) {
        return open(wiring, touch.wiredAs(wiring));
    }

    synchronized Port openLine(Wiring wiring) {
        return open(wiring, Wires.BARE);
    }

    /** Lets go of a withdrawn model's chip, and so of its bundle. Whoever still holds this bench sees a dark glass. */
    synchronized void forget(ModuleModel withdrawn) {
        if (withdrawn.equals(model)) {
            chip = new AbsentChip(glass());
            model = null;
        }
    }

    private Port open(Wiring wiring, Wires wires) {
        var port = new SimulatedPort(this, wiring, wires, journal, realTime);
        ports.add(port);
        return port;
    }

    long deafNanos() {
        return deafNanos;
    }

    void claim(String resource) throws BusException {
        if (!claims.add(resource)) {
            throw new BusException(BusException.Kind.BUSY, "simulated " + resource + " is in use by another device");
        }
    }

    void closed(SimulatedPort port, List<String> resources) {
        ports.remove(port);
        resources.forEach(claims::remove);
    }

    private SimulatedChip chip() {
        return Objects.requireNonNull(chip, "no display has opened this bench");
    }
}
