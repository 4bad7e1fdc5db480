package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.MONO;
import static org.oledgateway.render.layout.Scenes.PANELS;
import static org.oledgateway.render.layout.Scenes.SIXTEEN;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.pages;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Format;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.render.screen.FixedReadings;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.PlacedControl;

class ControlsTest {
    private static final FixedReadings VALUES = FixedReadings.of("target=21", "pump=off", "mode=auto");
    private static final ScreenSpec MENU = spec(
            "title=Setup",
            "row.1=Target | {number target 5..30 step 0.5} °C",
            "row.2=Pump | {switch pump}",
            "row.3=Mode | {choice mode auto, manual}",
            "row.4={menu more More}",
            "row.5={confirm reboot Reboot}");
    private static final List<PlacedControl> CONTROLS =
            MENU.controls(VALUES).stream().map(Item.Interactive::place).toList();
    private static final PlacedControl NUMBER = CONTROLS.get(0);
    private static final PlacedControl REBOOT = CONTROLS.get(4);

    private static Composed show(Format format, Interaction interaction) {
        return new Compositor(format).compose(scene(new Body.Screen(MENU), 0, interaction), VALUES);
    }

    private static Interaction keys(PlacedControl focus, Target pressed, Dialog dialog) {
        return new Interaction(false, true, false, focus, pressed, dialog, PanelWords.ENGLISH);
    }

    private static String onEightByTwo(PlacedControl focus, Dialog dialog) {
        return String.join("|", lines(show(EIGHT, keys(focus, null, dialog))));
    }

    @Test
    void charactersMarkTheFocusAnEditAndAQuestion() {
        assertEquals("Target  |▶21.0 °C", onEightByTwo(NUMBER, null));
        assertEquals("Pump▶off|        ", onEightByTwo(CONTROLS.get(1), null));
        assertEquals("[More →]|▶Reboot◀", onEightByTwo(REBOOT, null));
        assertEquals(" Target |◀22.5°C▶", onEightByTwo(NUMBER, new Dialog.Edit(NUMBER, "22.5")));
        assertEquals("Reboot? |▶No  Yes", onEightByTwo(REBOOT, new Dialog.Question(REBOOT, false)));
        assertEquals("Reboot? | No ▶Yes", onEightByTwo(REBOOT, new Dialog.Question(REBOOT, true)));
    }

    @Test
    void onEveryPanelEachControlLooksDifferentAtRestInFocusAndPressed() {
        for (Format format : PANELS) {
            for (PlacedControl control : CONTROLS) {
                Composed focused = show(format, keys(control, null, null));
                Target target = focused.targets().stream()
                        .filter(found -> found.control().equals(control))
                        .findFirst()
                        .orElseThrow();
                Scene rest = scene(new Body.Screen(MENU), focused.page(), keys(null, null, null));
                Stream<Composed> looks = Stream.of(
                        new Compositor(format).compose(rest, VALUES),
                        focused,
                        show(format, keys(control, target, null)));
                assertEquals(3, looks.map(Composed::frame).distinct().count(), format + " " + control);
            }
        }
    }

    @Test
    void onEveryPanelTheStepsOfAnEditAndTheAnswersDiffer() {
        for (Format format : PANELS) {
            Stream<Dialog> dialogs = Stream.of(
                    new Dialog.Edit(NUMBER, "21.0"),
                    new Dialog.Edit(NUMBER, "21.5"),
                    new Dialog.Question(REBOOT, false),
                    new Dialog.Question(REBOOT, true));
            Stream<Composed> looks = dialogs.map(dialog -> show(format, keys(dialog.control(), null, dialog)));
            assertEquals(4, looks.map(Composed::frame).distinct().count(), format.toString());
        }
    }

    @Test
    void everyTargetIsSevenMillimetresOrMoreAndBackComesLast() {
        for (Format format : List.of(MONO, new Format.Matrix(64, 128, 1), new Format.Matrix(256, 64, 15))) {
            double pitch = format.white() == 1 ? 0.43 : 0.2;
            var compositor = new Compositor(
                    format, new Mounting(new ModuleInfo.Glass(0, pitch, pitch, pitch, pitch, false), 0, 0, 0));
            List<Target> targets = new ArrayList<>();
            for (int page = 0, pages = 1; page < pages; page++) {
                Composed composed = compositor.compose(scene(new Body.Screen(MENU), page, touch(null)), VALUES);
                targets.addAll(composed.targets());
                pages = composed.pages();
            }
            assertEquals(
                    Stream.concat(CONTROLS.stream(), Stream.of(PlacedControl.BACK))
                            .toList(),
                    targets.stream().map(Target::control).toList());
            for (var dialog : List.of(new Dialog.Edit(NUMBER, "21.0"), new Dialog.Question(REBOOT, false))) {
                targets.addAll(compositor
                        .compose(scene(new Body.Screen(MENU), 0, touch(dialog)), VALUES)
                        .targets());
            }
            for (Target target : targets) {
                int side = Math.min(target.region().width(), target.region().height());
                assertTrue(side * pitch >= 7 - 1e-9, format + " " + target);
            }
        }
    }

    @Test
    void withTouchAnEditHasOnlyItsFourKeys() {
        for (Format format : PANELS) {
            List<Target> targets =
                    show(format, touch(new Dialog.Edit(NUMBER, "21.0"))).targets();
            assertEquals(
                    Set.of(Target.Part.LESS, Target.Part.MORE, Target.Part.ACCEPT, Target.Part.REJECT),
                    targets.stream().map(Target::part).collect(Collectors.toSet()),
                    format.toString());
        }
    }

    @Test
    void withNoInputAPageOfNothingButButtonsIsLeftOut() {
        Body body =
                screen("row.1=Flow | 61", "row.2=Out | 7", "row.3={button a Start}", "row.4=Pump | {button b Stop}");
        assertEquals(List.of("Flow          61|Out            7"), pages(SIXTEEN, body));
        assertEquals(
                2,
                Scenes.compose(SIXTEEN, scene(body, 0, keys(null, null, null))).pages());
    }

    private static Interaction touch(Dialog dialog) {
        return new Interaction(true, false, true, null, null, dialog, PanelWords.ENGLISH);
    }
}
