package org.oledgateway.console;

import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.input.KeySimulator;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.oledgateway.display.Pixels;
import org.oledgateway.input.Key;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The command that works the simulated modules and keys. */
@Component(
        service = SimCommands.class,
        property = {"osgi.command.scope=oled", "osgi.command.function=sim"})
public final class SimCommands {
    private static final String SIM = "oled:sim NAME ACTION [X] [Y]: acts on a simulated device. For a module, ACTION"
            + " is look, unplug, plug, scramble, release, or press with a pixel of the glass. For keys it is tap, down or"
            + " up with a key, or turn with a number of detents";
    private static final List<String> KEY_ACTIONS = List.of("tap", "down", "up", "turn");

    private final List<Simulator> simulators;
    private final List<KeySimulator> keySimulators;

    @Activate
    public SimCommands(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Simulator> simulators,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<KeySimulator> keySimulators) {
        this.keySimulators = keySimulators;

        this.simulators = simulators;
    }

    @Descriptor(SIM)
    public @Nullable String sim(CommandSession session, String... words) {
        return Command.answer(SIM, words, arguments -> {
            if (KEY_ACTIONS.contains(arguments.word(1))) {
                workKeys(arguments);
                return null;
            }
            SimulatedModule module = simulators.stream()
                    .flatMap(simulator -> simulator.module(arguments.word(0)).stream())
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "no display called " + Texts.quote(arguments.word(0)) + " has bus = sim; see oled:status"));
            switch (arguments.word(1)) {
                case "look" -> {
                    SimulatedModule.Glass glass = module.glass();
                    return TerminalPicture.draw(
                            Pixels.of(glass.width(), glass.height(), glass.white(), glass::level),
                            TerminalPicture.columns(session));
                }
                case "unplug" -> module.plug(false);
                case "plug" -> module.plug(true);
                case "scramble" -> module.scramble();
                case "release" -> module.release();
                case "press" -> press(module, arguments);
                default ->
                    throw Settings.wrong(
                            "action",
                            arguments.word(1),
                            "look, unplug, plug, scramble, press or release; for keys tap, down, up or turn");
            }
            return null;
        });
    }

    private void workKeys(Arguments arguments) {
        if (keySimulators.isEmpty()) {
            throw new IllegalArgumentException(
                    "the simulator is not installed: start the bundle org.oledgateway.bus.sim");
        }
        KeySimulator keys = keySimulators.get(0);
        String device = arguments.word(0);
        String action = arguments.word(1);
        String what = arguments
                .optionalWord(2)
                .orElseThrow(
                        () -> arguments.mistake(action + " needs " + (action.equals("turn") ? "a number" : "a key")));
        if (action.equals("turn")) {
            keys.turn(device, new Settings(Map.of("detents", what)).number("detents", -1000, 1000, 0));
            return;
        }
        String button = Key.of(what).word();
        keys.set(device, button, !action.equals("up"));
        if (action.equals("tap")) {
            keys.set(device, button, false);
        }
    }

    private static void press(SimulatedModule module, Arguments arguments) {
        if (arguments.words().size() < 4) {
            throw arguments.mistake("press needs X and Y");
        }
        if (!module.press(arguments.number("x", arguments.word(2)), arguments.number("y", arguments.word(3)))) {
            throw new IllegalArgumentException("no touch controller lies on this " + module.part());
        }
    }
}
