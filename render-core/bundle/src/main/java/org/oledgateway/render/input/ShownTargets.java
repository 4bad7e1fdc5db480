package org.oledgateway.render.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * What the person at the panel can have seen. A frame takes time to reach the glass, and may never get there, so an
 * input acts only on what the panel is known to have shown.
 */
public final class ShownTargets {
    /**
     * The moment at which a finger or key went down.
     *
     * @param mayDismiss whether an alert had been on the glass long enough for the press to be meant for it
     */
    record Mark(long surprises, long onlineSince, boolean mayDismiss) {}

    /** All that decides what the select key does. */
    record Selection(
            @Nullable PlacedControl focus,
            @Nullable Dialog dialog,
            @Nullable Object state) {}

    /** A target as a finger finds it. */
    private record Seen(Target target, @Nullable Object state) {}

    private View view;
    /** The frame since which each target has looked as it does. */
    private Map<Seen, Long> firstFrames = Map.of();

    private Selection selection = new Selection(null, null, null);
    private long selectionFrame;
    /** Counts the changes that the person did not ask for: an alert, another screen, sleep. */
    private long surprises;

    private long surpriseFrame;
    private long alertFrame;

    public ShownTargets(View first) {
        view = first;
    }

    View view() {
        return view;
    }

    Selection selection() {
        return selection;
    }

    /** Takes the view of the frame that has this number. */
    public void update(View next, long frame, boolean causedByInput) {
        boolean sameAlert = Objects.equals(next.alert(), view.alert()) && next.asleep() == view.asleep();
        boolean sameScreen = nameOf(next.screen()).equals(nameOf(view.screen()));
        alertFrame = sameAlert ? alertFrame : frame;
        if (!sameAlert || (!sameScreen && !causedByInput)) {
            surprises++;
            surpriseFrame = frame;
        }
        view = next;

        var chosen =
                new Selection(next.interaction().focus(), next.interaction().dialog(), next.state(next.selected()));
        selectionFrame = chosen.equals(selection) && sameScreen ? selectionFrame : frame;
        selection = chosen;
        if (!next.targets().isEmpty() || !firstFrames.isEmpty()) {
            Map<Seen, Long> frames = new HashMap<>();
            for (Target target : next.targets()) {
                var seen = new Seen(target, next.state(target));
                frames.put(seen, sameScreen ? firstFrames.getOrDefault(seen, frame) : frame);
            }
            firstFrames = frames;
        }
    }

    /** Marks the beginning of a press; null if the panel is not lit, or does not yet show what has just come up. */
    @Nullable
    Mark mark(GlassState glass) {
        boolean seen = glass.online() && !view.asleep() && glass.frame() >= surpriseFrame;
        return seen ? new Mark(surprises, glass.onlineSince(), glass.readFrame() >= alertFrame) : null;
    }

    /** Whether there has been neither a surprise nor an outage since the mark. */
    boolean unchangedSince(Mark mark, GlassState glass) {
        return mark.surprises() == surprises && mark.onlineSince() == glass.onlineSince();
    }

    /** Whether a finger that lands now can be meant for this target. */
    boolean takesFinger(Target target, GlassState glass) {
        long shown = isYes(target) ? glass.readFrame() : glass.frame();
        return shown >= firstFrames.getOrDefault(new Seen(target, view.state(target)), Long.MAX_VALUE);
    }

    /** Whether the glass shows the focus, the edit's value or the answer that the select key would act on. */
    boolean takesSelect(GlassState glass) {
        Target target = view.selected();
        // An edit by keys has no target of its own.
        boolean drawn = selection.dialog() instanceof Dialog.Edit
                || (target != null && (!isYes(target) || takesFinger(target, glass)));
        return drawn && glass.frame() >= selectionFrame;
    }

    /** Yes may come up under the finger that asked the question, so it waits until that can have been read. */
    private boolean isYes(Target target) {
        return target.part() == Target.Part.ACCEPT && view.interaction().dialog() instanceof Dialog.Question;
    }

    private static String nameOf(@Nullable ScreenSpec screen) {
        return screen == null ? "" : screen.name();
    }
}
