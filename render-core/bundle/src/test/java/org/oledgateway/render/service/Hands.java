package org.oledgateway.render.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.oledgateway.display.Format;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.pipeline.Snapshot;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.touch.Sensor;

/** A person at a rig's display, with one kind of input. */
final class Hands {
    /** What is fitted. */
    enum Kind {
        FOUR_KEYS,
        ENCODER,
        ONE_BUTTON,
        TOUCH;

        List<Key> keys() {
            return switch (this) {
                case FOUR_KEYS -> List.of(Key.values());
                case ENCODER -> List.of(Key.NEXT, Key.PREVIOUS, Key.SELECT);
                case ONE_BUTTON -> List.of(Key.NEXT);
                case TOUCH -> List.of();
            };
        }
    }

    final Kind kind;
    final FakeKeypad keypad;
    final FakeSensor sensor = new FakeSensor();
    private final Rig rig;

    Hands(Rig rig, Kind kind) {
        this.rig = rig;
        this.kind = kind;
        keypad = new FakeKeypad(kind.keys().toArray(Key[]::new));
        if (kind == Kind.TOUCH) {
            rig.gateway.putTouch(sensor, Map.of());
        } else {
            rig.gateway.putInput(keypad, Map.of());
        }
        rig.settle();
    }

    /** Presses the keys that these words name, each in the way that this input has for it. */
    void press(String words) {
        for (String word : words.split(" ", -1)) {
            Key key = Key.of(word);
            read();
            if (kind == Kind.ENCODER && (key == Key.NEXT || key == Key.PREVIOUS)) {
                stroke(key, Keypad.Action.STEP);
                rig.clock.advance(100);
            } else if (kind.keys().contains(key)) {
                hold(key, 50);
            } else {
                hold(key == Key.SELECT ? Key.NEXT : Key.SELECT, 700);
            }
        }
    }

    void hold(Key key, long millis) {
        stroke(key, Keypad.Action.DOWN);
        rig.clock.advance(millis);
        stroke(key, Keypad.Action.UP);
    }

    void stroke(Key key, Keypad.Action action) {
        keypad.strokes.add(new Keypad.Stroke(key, action));
        rig.clock.advance(5);
    }

    void down(int x, int y) {
        Format format = format();
        sensor.reports.add(List.of(new Sensor.Contact(0, (x + 0.5) / format.width(), (y + 0.5) / format.height())));
        rig.clock.advance(5);
    }

    void down(Target target) {
        down(
                target.region().x() + target.region().width() / 2,
                target.region().y() + target.region().height() / 2);
    }

    void up() {
        sensor.reports.add(List.of());
        rig.clock.advance(5);
    }

    /** Takes the time that an alert or a question needs before it can be answered. */
    void read() {
        if (sees().alert() != null || sees().interaction().dialog() instanceof Dialog.Question) {
            rig.clock.advance(500);
        }
    }

    /** Whether the control's key, name or label has this word. */
    static boolean isCalled(PlacedControl control, String word) {
        return control != null
                && control.control().toString().replace("[target=", "[").contains(word);
    }

    void tap(Target target) {
        read();
        down(target);
        up();
    }

    void swipeLeft() {
        down(format().width() - 2, 0);
        down(2, 0);
        up();
    }

    Snapshot sees() {
        return rig.gateway.pipelines.find("front").orElseThrow().snapshot();
    }

    /** The target of this part, whose control is described by a text with {@code word} in it. */
    Optional<Target> find(Target.Part part, String word) {
        return sees().targets().stream()
                .filter(target -> target.part() == part && isCalled(target.control(), word))
                .findFirst();
    }

    /** Swipes until the control is up, and taps it. */
    void tap(String word) {
        for (int page = 0; page < 20 && find(Target.Part.CONTROL, word).isEmpty(); page++) {
            swipeLeft();
        }
        tap(find(Target.Part.CONTROL, word).orElseThrow(() -> new AssertionError("no control with " + word)));
    }

    void tap(Target.Part part) {
        tap(find(part, "").orElseThrow(() -> new AssertionError("no " + part + " in " + sees().targets())));
    }

    /** The control events so far, as {@code tap reboot, pump=on, dismiss Leak}. */
    String events() {
        return rig.devices.events().stream().map(Hands::describe).collect(Collectors.joining(", "));
    }

    private Format format() {
        return rig.status("front").showing().settings().pictureFormat();
    }

    private static String describe(ControlEvent event) {
        if (event instanceof ControlEvent.Change change) {
            return change.key() + "=" + change.value();
        }
        return event.type() + " " + event.fields().get(event instanceof ControlEvent.Tap ? "button" : "alert");
    }
}
