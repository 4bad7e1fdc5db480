package org.oledgateway.render.stage;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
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
    private volatile List<Target> targets = List.of();
    private volatile Runnable onChange = () -> {};

    public Layers(Guard guard, Scheduler scheduler) {
        this.guard = guard;
        this.scheduler = scheduler;
    }

    void onChange(Runnable listener) {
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

    /** Says which displays are awake, and so need drawings. */
    void drawFor(List<Target> awake) {
        if (!awake.equals(targets)) {
            targets = awake;
            painters.forEach(painter -> painter.contributor.wake());
        }
    }

    /** Deepest first. */
    List<Overlay> overlaysFor(Target target) {
        if (painters.isEmpty()) {
            return List.of();
        }
        return painters.stream()
                .filter(painter -> painter.contributor.trusted())
                .flatMap(painter -> Stream.ofNullable(painter.drawings.get(target)))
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
        private volatile Map<Target, Drawing> drawings = Map.of();

        Painter(Layer layer) {
            this.layer = layer;
            contributor = guard.admit("layer", layer, this::paint, () -> onChange.run());
        }

        private long paint() {
            Aim aim = Aim.at(layer.display());
            Map<Target, Drawing> painted = new HashMap<>();
            for (Target target : targets) {
                if (aim.hits(target) && target.format() instanceof Format.Matrix format) {
                    Layer.Region region = layer.region(format.width(), format.height());
                    Overlay overlay = Overlay.draw(region, layer.opacity(), format, layer::draw);
                    painted.put(target, new Drawing(layer.depth(), overlay));
                }
            }
            drawings = painted;
            onChange.run();
            long now = scheduler.now();
            return painted.isEmpty()
                    ? Scheduler.NEVER
                    : Math.max(now + SHORTEST_PERIOD_MILLIS, Scheduler.after(now, layer.period()));
        }
    }
}
