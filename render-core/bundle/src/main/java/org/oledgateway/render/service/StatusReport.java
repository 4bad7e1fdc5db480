package org.oledgateway.render.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.DeviceStatus.Counters;
import org.oledgateway.control.DeviceStatus.Kind;
import org.oledgateway.control.DeviceStatus.Power;
import org.oledgateway.control.DeviceStatus.Showing;
import org.oledgateway.control.DeviceStatus.State;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.DeviceWorker;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.pipeline.DisplayPipeline;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.support.settings.Texts;

/** Gathers the status at one moment, from what is known already: it calls no driver and draws nothing. */
final class StatusReport {
    /**
     * What differs between the kinds of device.
     *
     * @param problem what is wrong besides an outage and the latest configuration
     */
    private record Details(
            String module,
            @Nullable String problem,
            List<String> notes,
            @Nullable Showing showing) {}

    private final Gateway gateway;
    private final @Nullable DisplayWorker active;
    private final List<DeviceStatus> devices = new ArrayList<>();

    StatusReport(Gateway gateway) {
        this.gateway = gateway;
        active = gateway.active.current();
    }

    Status status() {
        add(Kind.DISPLAY, gateway.displays, (module, worker) -> display(worker));
        add(
                Kind.TOUCH,
                gateway.inputs.touches,
                (module, worker) ->
                        input(module, worker, worker.config().settings().display()));
        add(
                Kind.KEYS,
                gateway.inputs.keypads,
                (module, worker) ->
                        input(module, worker, worker.config().settings().display()));
        add(Kind.OUTPUT, gateway.outputs, (module, worker) -> new Details(module, null, worker.notes(), null));
        List<Problem> problems = gateway.problemSources.problems();
        for (ScreenSpec screen : gateway.screens.specs()) {
            DisplaySelector.of(screen.display())
                    .name()
                    .map(this::missingDisplay)
                    .ifPresent(problem -> problems.add(new Problem("screen " + screen.name(), problem)));
        }
        return new Status(devices, problems, gateway.services.annunciators().alarms());
    }

    private <S, W extends DeviceWorker<S>> void add(
            Kind kind, DeviceRegistry<S, W> registry, BiFunction<String, W, Details> describe) {
        for (DeviceRegistry.Entry<S> entry : registry.entries()) {
            W worker = entry.running() == null
                    ? null
                    : registry.worker(entry.name()).orElse(null);
            devices.add(
                    worker == null
                            ? invalid(kind, entry)
                            : valid(
                                    kind,
                                    entry,
                                    worker,
                                    describe.apply(entry.latest().module(), worker)));
        }
    }

    private Details display(DisplayWorker worker) {
        DisplaySettings settings = worker.display();
        List<String> notes = new ArrayList<>(worker.notes());
        if (!settings.panel().confirmsPresence()) {
            notes.add(0, "presence unconfirmed: the bus is write-only");
        }
        Optional<DisplayPipeline> pipeline = gateway.pipelines.find(worker.name());
        Power power = pipeline.map(found -> found.snapshot().power()).orElse(Power.OFF);
        return new Details(
                settings.module().name(),
                pipeline.map(DisplayPipeline::problem).orElse(null),
                notes,
                new Showing(settings, power, worker.contrast()));
    }

    private Details input(String module, DeviceWorker<?> worker, @Nullable String display) {
        return new Details(module, display == null ? null : missingDisplay(display), worker.notes(), null);
    }

    private DeviceStatus valid(Kind kind, DeviceRegistry.Entry<?> entry, DeviceWorker<?> worker, Details details) {
        String outage = worker.problem();
        return new DeviceStatus(
                worker.name(),
                kind,
                details.module(),
                outage == null ? State.ONLINE : State.OFFLINE,
                worker == active && outage == null,
                join(outage, join(entry.problem(), details.problem())),
                worker.since(),
                worker.wiring(),
                details.notes(),
                worker.counters(),
                details.showing());
    }

    private static DeviceStatus invalid(Kind kind, DeviceRegistry.Entry<?> entry) {
        return new DeviceStatus(
                entry.name(),
                kind,
                entry.latest().module(),
                State.INVALID,
                false,
                entry.problem(),
                entry.since(),
                "",
                List.of(),
                new Counters(0, 0, 0, Duration.ZERO),
                null);
    }

    private @Nullable String missingDisplay(String name) {
        return gateway.displays.worker(name).isPresent()
                ? null
                : "display = " + Texts.quote(name) + ": no valid display has this name";
    }

    private static @Nullable String join(@Nullable String first, @Nullable String second) {
        return first == null ? second : second == null ? first : first + "; " + second;
    }
}
