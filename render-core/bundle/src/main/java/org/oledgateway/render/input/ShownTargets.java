package org.oledgateway.render.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * What the person at the panel can have seen. A frame takes time to reach the glass, and may never get there, so an
 * input acts only on what the panel is known to have shown.
 */
public final class ShownTargets {
    /** The moment at which a finger or key went down. */
    record Mark(long surprises, long onlineSince) {}

    /**
     * A target as a person sees it.
     *
     * @param region null for wherever it is, which is all that a key needs
     */
    private record Seen(
            PlacedControl control,
            Target.Part part,
            @Nullable String switchState,
            Layer.@Nullable Region region) {}

    private View view;
    /** The frame since which each target has looked as it does. */
    private Map<Seen, Long> firstFrames = Map.of();
    /** Counts the changes that the person did not ask for: an alert, another screen, sleep. */
    private long surprises;

    private long surpriseFrame;

    public ShownTargets(View first) {
        view = first;
    }

    View view() {
        return view;
    }

    /** Takes the view of the frame that has this number. */
    public void update(View next, long frame, boolean causedByInput) {
        AlertQueue.Alert alert = next.alert();
        boolean sameAlert = alert == null ? view.alert() == null : alert.isSame(view.alert());
        boolean sameScreen = nameOf(next.screen()).equals(nameOf(view.screen()));
        if (!sameAlert || next.asleep() != view.asleep() || (!sameScreen && !causedByInput)) {
            surprises++;
            surpriseFrame = frame;
        }
        view = next;
        if (!next.targets().isEmpty() || !firstFrames.isEmpty()) {
            Map<Seen, Long> frames = new HashMap<>();
            for (Target target : next.targets()) {
                for (Seen seen : List.of(seen(target, target.region()), seen(target, null))) {
                    frames.put(seen, firstFrames.getOrDefault(seen, frame));
                }
            }
            firstFrames = frames;
        }
    }

    /** Marks the beginning of a press; null if the panel is not lit, or does not yet show what has just come up. */
    @Nullable
    Mark mark(GlassState glass) {
        boolean seen = glass.online() && !view.asleep() && glass.frame() >= surpriseFrame;
        return seen ? new Mark(surprises, glass.onlineSince()) : null;
    }

    /** Whether there has been neither a surprise nor an outage since the mark. */
    boolean unchangedSince(Mark mark, GlassState glass) {
        return mark.surprises() == surprises && mark.onlineSince() == glass.onlineSince();
    }

    /** Whether the glass shows the target, at any place. */
    boolean isLit(@Nullable Target target, GlassState glass) {
        return target != null && glass.frame() >= firstFrames.getOrDefault(seen(target, null), Long.MAX_VALUE);
    }

    boolean isLitInPlace(Target target, GlassState glass) {
        return glass.frame() >= firstFrames.getOrDefault(seen(target, target.region()), Long.MAX_VALUE);
    }

    private Seen seen(Target target, Layer.@Nullable Region region) {
        return new Seen(target.control(), target.part(), view.switchState(target.control()), region);
    }

    private static String nameOf(@Nullable ScreenSpec screen) {
        return screen == null ? "" : screen.name();
    }
}
