package org.oledgateway.sim;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;

/** Gives each display name a bench of its own, so that simulated devices never contend for an address or a pin. */
@Component(immediate = true, configurationPolicy = ConfigurationPolicy.IGNORE)
public final class SimulatedBus implements Bus, Simulator {
    /** Beyond this many, the benches that nothing has open are forgotten, the longest unused first. */
    private static final int KEPT_BENCHES = 32;

    private final Map<String, Bench> benches = new LinkedHashMap<>(16, 0.75f, true);
    private final boolean realTime;

    public SimulatedBus() {
        this(true);
    }

    private SimulatedBus(boolean realTime) {
        this.realTime = realTime;
    }

    /** For tests and benchmarks: pauses and waits only move the simulated clock. */
    public static SimulatedBus withVirtualClock() {
        return new SimulatedBus(false);
    }

    /** The bench of a display, with the controls that tests and benchmarks need. It is set up on first use. */
    public synchronized Bench bench(String display) {
        Iterator<Bench> oldest = benches.values().iterator();
        while (!benches.containsKey(display) && benches.size() >= KEPT_BENCHES && oldest.hasNext()) {
            if (oldest.next().openPorts() == 0) {
                oldest.remove();
            }
        }
        return benches.computeIfAbsent(display, name -> new Bench(name.hashCode(), realTime));
    }

    @Override
    public String name() {
        return "sim";
    }

    @Override
    public synchronized Port open(String device, String part, Wiring wiring) throws BusException {
        return bench(device).open(part, wiring);
    }

    /** There are no device nodes to report. */
    @Override
    public List<Finding> survey(Set<Integer> i2cAddresses) {
        return List.of();
    }

    @Override
    public synchronized Optional<SimulatedModule> module(String display) {
        return Optional.ofNullable(benches.get(display))
                .filter(Bench::hasModule)
                .map(Function.identity());
    }
}
