package org.oledgateway.sim;

import java.util.ArrayDeque;
import java.util.Deque;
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
import org.oledgateway.bus.simulator.ModuleModel;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives each display name a bench of its own, so that simulated devices never contend for an address or a pin. */
@Component(immediate = true, configurationPolicy = ConfigurationPolicy.IGNORE)
public final class SimulatedBus implements Bus, Simulator {
    /** Beyond this many, the benches that nothing has open are forgotten, the longest unused first. */
    private static final int KEPT_BENCHES = 32;

    private static final String TOUCH_PART = "GT911";

    private final Map<String, Bench> benches = new LinkedHashMap<>(16, 0.75f, true);
    /** A later model of a part hides an earlier one. */
    private final Deque<ModuleModel> models = new ArrayDeque<>(List.of(new BuiltInModels()));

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

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public synchronized void addModel(ModuleModel model) {
        models.addFirst(model);
    }

    public synchronized void removeModel(ModuleModel model) {
        models.remove(model);
        benches.values().forEach(bench -> bench.forget(model));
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
        if (wiring.via() instanceof Wiring.ViaLine) {
            return bench(device).openLine(wiring);
        }
        if (part.equals(TOUCH_PART)) {
            return bench(device).openTouch(wiring);
        }
        for (ModuleModel model : models) {
            if (model.parts().contains(part)) {
                return bench(device).openDisplay(model, part, wiring);
            }
        }
        throw new BusException(BusException.Kind.MISSING, "the simulator has no model of " + part);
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
