package org.oledgateway.render.schedule;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Format;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.layout.Overlay;
import org.oledgateway.render.time.Scheduler;

/** The published layers. Each is drawn on its own thread, and frames use its latest drawing. */
public final class Layers {
    private static final long SHORTEST_PERIOD_MILLIS = 20;

    private record Drawing(int depth, Overlay overlay) {}

    private final Guard guard;
    private final Scheduler scheduler;
    private final List<Painter> painters = new CopyOnWriteArrayList<>();
    private final Map<Object, Destination> destinations = new ConcurrentHashMap<>();
    private volatile Runnable onChange = () -> {};

    public Layers(Guard guard, Scheduler scheduler) {
        this.guard = guard;
        this.scheduler = scheduler;
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Adds a layer, or draws it again. */
    public synchronized void put(Layer layer) {
        Painter painter = painterOf(layer).orElseGet(() -> {
            var added = new Painter(layer);
            painters.add(added);
            return added;
        });
        painter.contributor.wake();
    }

    public synchronized void remove(Layer layer) {
        painterOf(layer).ifPresent(painter -> {
            painters.remove(painter);
            painter.contributor.dismiss();
        });
    }

    /** Says which display {@code user} needs drawings for; null while it needs none. */
    public void drawFor(Object user, @Nullable Destination destination) {
        Destination before = destination == null ? destinations.remove(user) : destinations.put(user, destination);
        if (!Objects.equals(before, destination)) {
            painters.forEach(painter -> painter.contributor.wake());
        }
    }

    /** Deepest first. */
    public List<Overlay> overlaysFor(Destination destination) {
        if (painters.isEmpty()) {
            return List.of();
        }
        return painters.stream()
                .filter(painter -> painter.contributor.trusted())
                .flatMap(painter -> Stream.ofNullable(painter.drawings.get(destination)))
                .sorted(Comparator.comparingInt(Drawing::depth).reversed())
                .map(Drawing::overlay)
                .toList();
    }

    private Optional<Painter> painterOf(Layer layer) {
        return painters.stream().filter(painter -> painter.layer == layer).findFirst();
    }

    private final class Painter {
        private final Layer layer;
        private final Guard.Contributor contributor;
        private volatile Map<Destination, Drawing> drawings = Map.of();

        Painter(Layer layer) {
            this.layer = layer;
            contributor = guard.admit("layer", layer, this::paint, this::withdraw);
        }

        private void withdraw() {
            drawings = Map.of();
            onChange.run();
        }

        private long paint() {
            DisplaySelector selector = DisplaySelector.of(layer.display());
            Map<Destination, Drawing> painted = new HashMap<>();
            for (Destination destination : destinations.values()) {
                if (selector.selects(destination) && destination.format() instanceof Format.Matrix format) {
                    painted.put(destination, contributor.call(() -> draw(format)));
                }
            }
            // The drawing of a layer that is set aside goes unused, so its next one must count as a change.
            if (contributor.trusted() && !painted.equals(drawings)) {
                drawings = painted;
                onChange.run();
            }
            long now = scheduler.now();
            return painted.isEmpty()
                    ? Scheduler.NEVER
                    : Math.max(now + SHORTEST_PERIOD_MILLIS, Scheduler.after(now, layer.period()));
        }

        private Drawing draw(Format.Matrix format) {
            Layer.Region region = layer.region(format.width(), format.height());
            return new Drawing(layer.depth(), Overlay.draw(region, layer.opacity(), format, layer::draw));
        }
    }
}
