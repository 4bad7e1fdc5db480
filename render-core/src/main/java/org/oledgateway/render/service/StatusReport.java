package org.oledgateway.render.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.DeviceStatus.Counters;
import org.oledgateway.control.DeviceStatus.Kind;
import org.oledgateway.control.DeviceStatus.Showing;
import org.oledgateway.control.DeviceStatus.State;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.control.Status;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.render.device.DisplayKeeper;
import org.oledgateway.render.device.Keeper;
import org.oledgateway.render.device.Roster;
import org.oledgateway.render.device.TouchKeeper;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.stage.Aim;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchSettings;

/** Gathers the status at one moment. */
final class StatusReport {
    private final Gateway gateway;
    private final @Nullable DisplayKeeper lead;

    StatusReport(Gateway gateway) {
        this.gateway = gateway;
        lead = gateway.director.lead();
    }

    Status status() {
        List<DeviceStatus> devices = new ArrayList<>();
        for (Roster.Entry<DisplaySettings> entry : gateway.displays.entries()) {
            devices.add(keeperOf(entry, gateway.displays)
                    .map(keeper -> display(entry, keeper))
                    .orElseGet(() -> invalid(entry, Kind.DISPLAY)));
        }
        for (Roster.Entry<TouchSettings> entry : gateway.touches.entries()) {
            devices.add(keeperOf(entry, gateway.touches)
                    .map(keeper -> touch(entry, keeper))
                    .orElseGet(() -> invalid(entry, Kind.TOUCH)));
        }
        List<Problem> problems = new ArrayList<>();
        gateway.problemSources.forEach(source -> problems.addAll(ask(source)));
        for (ScreenSpec screen : gateway.screens.specs()) {
            Aim.at(screen.display())
                    .name()
                    .map(this::missingDisplay)
                    .ifPresent(problem -> problems.add(new Problem("screen " + screen.name(), problem)));
        }
        return new Status(devices, problems);
    }

    private static <S, K extends Keeper<S>> Optional<K> keeperOf(Roster.Entry<S> entry, Roster<S, K> roster) {
        return entry.running() == null ? Optional.empty() : roster.keeper(entry.name());
    }

    private DeviceStatus display(Roster.Entry<DisplaySettings> entry, DisplayKeeper keeper) {
        DisplaySettings settings = keeper.settings();
        List<String> notes = new ArrayList<>(settings.panel().notes());
        if (!settings.panel().confirmsPresence()) {
            notes.add(0, "presence unconfirmed: the bus is write-only");
        }
        var showing = new Showing(settings, gateway.director.power(keeper.name()), keeper.contrast());
        return kept(keeper, Kind.DISPLAY, settings.module().name(), entry.problem(), notes, showing);
    }

    private DeviceStatus touch(Roster.Entry<TouchSettings> entry, TouchKeeper keeper) {
        String problem = join(entry.problem(), missingDisplay(keeper.settings().display()));
        return kept(keeper, Kind.TOUCH, entry.latest().module(), problem, List.of(), null);
    }

    private DeviceStatus kept(
            Keeper<?> keeper,
            Kind kind,
            String module,
            @Nullable String problem,
            List<String> notes,
            @Nullable Showing showing) {
        String outage = keeper.problem();
        return new DeviceStatus(
                keeper.name(),
                kind,
                module,
                outage == null ? State.ONLINE : State.OFFLINE,
                keeper == lead && outage == null,
                join(outage, problem),
                keeper.since(),
                keeper.wiring(),
                notes,
                keeper.counters(),
                showing);
    }

    private static DeviceStatus invalid(Roster.Entry<?> entry, Kind kind) {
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
        return gateway.displays.keeper(name).isPresent()
                ? null
                : "display = " + Texts.quote(name) + ": no valid display has this name";
    }

    private static List<Problem> ask(ProblemSource source) {
        try {
            return List.copyOf(source.problems());
        } catch (RuntimeException e) {
            return List.of(new Problem(source.getClass().getName(), Texts.reason(e)));
        }
    }

    private static @Nullable String join(@Nullable String first, @Nullable String second) {
        return first == null ? second : second == null ? first : first + "; " + second;
    }
}
