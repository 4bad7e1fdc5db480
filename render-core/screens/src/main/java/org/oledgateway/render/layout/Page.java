package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.widget.Pressable;
import org.oledgateway.render.widget.Widget;

/**
 * Widgets at their places. No two places overlap, so each can be drawn again by itself.
 *
 * @param <T> what it is drawn on
 */
public final class Page<T> {
    /** A widget and its place. */
    public interface Placement<T> {
        Widget widget();

        /** Clears the place, and draws the widget in it. */
        void draw(T canvas, Timing timing);
    }

    /** A place that can be pressed. */
    record Hotspot(Pressable widget, Target.Part part, Box box) {}

    private final List<Placement<T>> placements = new ArrayList<>();
    private final List<Consumer<T>> decorations = new ArrayList<>();
    private final List<Hotspot> hotspots = new ArrayList<>();
    private final List<WidgetRow> lines = new ArrayList<>();

    private boolean hasStrip;

    public void add(Placement<T> placement, Box box, Target.Part part) {
        placements.add(placement);
        if (placement.widget() instanceof Pressable pressable && box.width() > 0 && box.height() > 0) {
            hotspots.add(new Hotspot(pressable, part, box));
        }
    }

    /** Adds what never changes and lies outside all places, such as a rule. */
    public void decorate(Consumer<T> decoration) {
        decorations.add(decoration);
    }

    /** Notes that it shows a line of the body. */
    public void holds(WidgetRow line) {
        lines.add(line);
    }

    public void holdsStrip() {
        hasStrip = true;
    }

    boolean hasStrip() {
        return hasStrip;
    }

    List<Placement<T>> placements() {
        return placements;
    }

    List<Consumer<T>> decorations() {
        return decorations;
    }

    List<Hotspot> hotspots() {
        return hotspots;
    }

    List<WidgetRow> lines() {
        return lines;
    }

    List<PlacedControl> controls() {
        List<PlacedControl> controls = new ArrayList<>();
        for (Hotspot hotspot : hotspots) {
            controls.add(hotspot.widget().control());
        }
        return controls;
    }
}
