package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.oledgateway.display.Cells;
import org.oledgateway.input.Key;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.screen.control.Dialog;

/** Whatever is pressed or commanded, nothing behind a PIN is drawn or changed before the right code. */
class AnyLockedMenuTest {
    private static final String CODE = "010";

    /** The oracle keeps its own note of the digits that were entered, and looks at every frame that reaches the glass. */
    @Property(tries = 150, seed = "20261221")
    void nothingBehindAPinIsDrawnOrChangedBeforeTheRightCode(
            @ForAll Hands.Kind kind, @ForAll @Size(min = 30, max = 80) List<@IntRange(max = 999) Integer> steps)
            throws IOException {
        try (var scratch = new Scratch()) {
            Rig rig = scratch.rig;
            rig.display("front", kind == Hands.Kind.TOUCH ? "module=MONO" : "module=LETTERS");
            rig.screen("home", "row.1=Home");
            rig.screen("open", "menu=true", "priority=1", "row.1={menu service Go}");
            rig.screen(
                    "service",
                    "menu=true",
                    "pin=" + CODE,
                    "title=Secret",
                    "row.1={switch a as Secret/Secret}",
                    "row.2={ip b}",
                    "row.3={text c 2}",
                    "row.4={button d}");
            var hands = new Hands(rig, kind);
            var entered = new StringBuilder();
            var unlocked = new AtomicBoolean();
            List<String> leaks = new ArrayList<>();
            rig.letters.onGlass = frame -> {
                if (frame != null
                        && !unlocked.get()
                        && ((Cells) frame).lines().toString().contains("Secret")) {
                    leaks.add(frame.toString());
                }
            };
            boolean everUnlocked = false;
            for (int step : steps) {
                int events = rig.devices.events().size();
                boolean wasUnlocked = unlocked.get();
                act(rig, hands, step, entered, unlocked);
                boolean behind = hands.sees().targets().stream()
                        .anyMatch(target -> target.control().control().target().matches("[a-d]"));
                boolean acted = rig.devices.events().stream()
                        .skip(events)
                        .anyMatch(event -> !event.type().equals("dismiss"));
                assertTrue(unlocked.get() || !behind);
                assertTrue(wasUnlocked || !acted);
                assertEquals(List.of(), leaks);
                everUnlocked |= unlocked.get();
                unlocked.set(unlocked.get() && "service".equals(hands.sees().screen()) && !asks(hands));
            }
            assertTrue(everUnlocked || rig.values.all().isEmpty());
            Statistics.collect(everUnlocked ? "opened" : "stayed locked");
        }
        Statistics.coverage(checker -> {
            checker.check("opened").percentage(share -> share > 10);
            checker.check("stayed locked").percentage(share -> share > 10);
        });
    }

    private static void act(Rig rig, Hands hands, int step, StringBuilder entered, AtomicBoolean unlocked) {
        if (step % 23 == 0) {
            unlocked.set(false);
            rig.content.show(null, "service");
        } else if (step % 23 == 1) {
            rig.clock.advance(40L * step);
        } else if (step % 23 == 2) {
            rig.content.alert(null, "Alert", Duration.ofSeconds(1));
        } else if (asks(hands) && hands.sees().alert() == null && step % 7 != 0) {
            String places =
                    ((Dialog.Edit) hands.sees().interaction().dialog()).whole().get(0);
            entered.setLength(places.lastIndexOf('*') + 1);
            entered.append(step % 2);
            unlocked.set(entered.toString().equals(CODE));
            PinTest.dial(hands, Integer.toString(step % 2));
        } else if (asks(hands) && hands.sees().alert() == null) {
            giveUp(hands);
        } else if (hands.kind != Hands.Kind.TOUCH) {
            hands.press(step % 3 == 0 && hands.sees().alert() == null ? "next" : "select");
        } else if (hands.sees().targets().isEmpty()) {
            hands.read();
            hands.down(1, 1);
            rig.clock.advance(700);
            hands.up();
        } else {
            hands.tap(hands.sees().targets().get(step % hands.sees().targets().size()));
        }
    }

    private static void giveUp(Hands hands) {
        switch (hands.kind) {
            case TOUCH -> hands.tap(Target.Part.REJECT);
            case ONE_BUTTON -> hands.hold(Key.NEXT, 3_100);
            default -> hands.press("back");
        }
    }

    private static boolean asks(Hands hands) {
        return hands.sees().interaction().dialog() instanceof Dialog.Edit edit && edit.isCode();
    }
}
