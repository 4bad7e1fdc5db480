package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.PlacedControl;

/** Whatever happens to a list between presses, an event names only the item that was on the glass. */
class AnyListTest {
    private static final List<String> NAMES = List.of("Ann", "Bob", "Cid", "Dot", "Eve");
    private static final List<String> ROWS = List.of(
            "{each l} {.name} | {confirm . Go}",
            "{each l} {.name} {.now} | {button . Go}",
            "{each l} {.now 0} {.name} | {switch .on}",
            "{each l} {.name} {.state} | {number .set 0..99}",
            "{each l} {if .now > 2} {confirm . Go} {.name}");

    /** The oracle is the person: they remember whose control they chose, and never look at its name again. */
    @Property(tries = 200, seed = "20261221")
    void anEventNamesTheItemThatWasChosen(
            @ForAll @IntRange(max = 4) int row,
            @ForAll boolean byTouch,
            @ForAll @Size(min = 30, max = 60) List<@IntRange(max = 9_999) Integer> steps)
            throws IOException {
        try (var scratch = new Scratch()) {
            Rig rig = scratch.rig;
            rig.display("front", "module=MONO");
            rig.screen("s", "row.1=" + ROWS.get(row), "duration=off");
            var hands = new Hands(rig, byTouch ? Hands.Kind.TOUCH : Hands.Kind.FOUR_KEYS);
            var person = new Person(rig, hands);
            List<String> list = new ArrayList<>(NAMES.subList(0, 3));
            send(rig, list, new Random(0));
            for (int step : steps) {
                int before = rig.devices.events().size();
                String meant = person.chosen;
                if (step % 3 == 0) {
                    change(list, new Random(step));
                    send(rig, list, new Random(step));
                } else {
                    person.act(step / 3);
                }
                for (ControlEvent event : rig.devices
                        .events()
                        .subList(before, rig.devices.events().size())) {
                    String key = (String)
                            event.fields().getOrDefault("button", event.fields().get("key"));
                    assertEquals(meant, list.get(Integer.parseInt(key.split("\\.", -1)[1])), key);
                    assertEquals(meant, event.fields().get("item"));
                }
            }
            Statistics.collect(rig.devices.events().isEmpty() ? "no event" : "events");
        }
        Statistics.coverage(checker -> checker.check("events").percentage(share -> share > 50));
    }

    private static void change(List<String> list, Random random) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        switch (random.nextInt(4)) {
            case 0 -> Collections.shuffle(list, random);
            case 1 -> {
                if (!list.remove(name)) {
                    list.add(random.nextInt(list.size() + 1), name);
                }
            }
            case 2 -> {
                if (!list.contains(name) && !list.isEmpty()) {
                    list.set(random.nextInt(list.size()), name);
                }
            }
            default -> {} // only new readings
        }
    }

    private static void send(Rig rig, List<String> list, Random random) {
        rig.send(
                "l",
                list.stream()
                        .map(name -> "{'name': '%s', 'now': %d, 'state': '%s', 'on': 'off', 'set': 5}"
                                .formatted(name, random.nextInt(10), random.nextBoolean() ? "idle" : "busy"))
                        .collect(Collectors.joining(", ", "[", "]")));
    }

    private static final class Person {
        final Rig rig;
        final Hands hands;
        String chosen;
        boolean down;

        Person(Rig rig, Hands hands) {
            this.rig = rig;
            this.hands = hands;
        }

        void act(int step) {
            Interaction before = hands.sees().interaction();
            if (hands.kind != Hands.Kind.TOUCH) {
                boolean select = step % 3 != 0;
                hands.press(select ? "select" : "next");
                PlacedControl focus = hands.sees().interaction().focus();
                if (before.dialog() == null && (!select || before.focus() == null) && focus != null) {
                    choose(focus);
                }
            } else if (down) {
                hands.up();
                down = false;
            } else if (!hands.sees().targets().isEmpty()) {
                hands.read();
                Target target =
                        hands.sees().targets().get(step % hands.sees().targets().size());
                if (before.dialog() == null) {
                    choose(target.control());
                }
                hands.down(target);
                down = true;
            }
        }

        /** Reads the name in the control's row: that of the list's item at its place among the controls. */
        private void choose(PlacedControl control) {
            ScreenSpec screen = rig.gateway.screens.specs().get(0);
            for (Item.Interactive shown :
                    screen.controls(rig.gateway.values.now().readings(null))) {
                if (shown.place().equals(control)) {
                    chosen = rig.values.all().get("l." + shown.target().split("\\.", -1)[1] + ".name");
                }
            }
        }
    }
}
