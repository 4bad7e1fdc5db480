package org.oledgateway.render.pipeline;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.DisplayConfig;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.schedule.DisplaySelector;

/** Gives each display a pipeline, and lets callers wait for the displays that they have addressed. */
public final class Pipelines {
    /** Only a backstop: each call into a driver has a shorter deadline of its own. */
    private static final long DELIVERY_MILLIS = 8_000;

    private static final long PICTURE_MILLIS = 1_000;
    private static final long END_MILLIS = 2_000;

    private final DeviceRegistry<DisplayConfig, DisplayWorker> displays;
    private final ActiveDisplay active;
    private final PipelineServices services;
    private final Set<DisplayPipeline> ending = ConcurrentHashMap.newKeySet();
    private volatile Map<String, DisplayPipeline> byName = new TreeMap<>();

    public Pipelines(
            DeviceRegistry<DisplayConfig, DisplayWorker> displays, ActiveDisplay active, PipelineServices services) {
        this.displays = displays;
        this.active = active;
        this.services = services;
    }

    /** Follows the displays as they come, go and are swapped. */
    public synchronized void follow() {
        Map<String, DisplayPipeline> next = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (DisplayWorker worker : displays.workers()) {
            DisplayPipeline pipeline = byName.get(worker.name());
            if (pipeline == null || !pipeline.worker().name().equals(worker.name())) {
                pipeline = new DisplayPipeline(worker, active, services);
            }
            pipeline.follow(worker);
            next.put(worker.name(), pipeline);
        }
        for (DisplayPipeline old : all()) {
            if (!next.containsValue(old)) {
                old.close();
                ending.add(old);
            }
        }
        ending.removeIf(DisplayPipeline::hasEnded);
        byName = next;
    }

    /** Waits for the threads of the displays that have gone. One that outlived the bundle could load no more classes. */
    public void awaitEnded() {
        services.scheduler().await(() -> ending.stream().allMatch(DisplayPipeline::hasEnded), END_MILLIS);
    }

    /** By name. */
    public Collection<DisplayPipeline> all() {
        return byName.values();
    }

    /** The pipeline of the display that has this name, or of the active one for null. */
    public Optional<DisplayPipeline> find(@Nullable String display) {
        Optional<String> name = Optional.ofNullable(display)
                .or(() -> Optional.ofNullable(active.current()).map(DisplayWorker::name));
        return name.map(byName::get);
    }

    public List<DisplayPipeline> selectedBy(DisplaySelector selector) {
        return all().stream()
                .filter(pipeline -> selector.selects(pipeline.destination()))
                .toList();
    }

    /** A watched value may have changed. */
    public void wakeAll() {
        for (DisplayPipeline pipeline : all()) {
            pipeline.wake();
        }
    }

    /** Something other than a value has changed. */
    public void invalidateAll() {
        for (DisplayPipeline pipeline : all()) {
            pipeline.invalidate();
        }
    }

    /** Returns once all that has changed is on the glass of these displays, or cannot get there. */
    public void awaitDelivery(DisplaySelector selector) {
        // A failure hands the picture to a spare, which is then waited for as well.
        for (int round = 0; round <= all().size(); round++) {
            DisplayWorker before = active.current();
            List<DisplayPipeline> addressed = selectedBy(selector);
            awaitFrames(addressed, DELIVERY_MILLIS);
            awaitAll(addressed.stream().map(DisplayPipeline::delivery).toList(), DELIVERY_MILLIS);
            if (selector.name().isPresent() || before == active.current()) {
                return;
            }
        }
    }

    /** Returns once a display's glass has caught up, also with a turn or an alert that has just ended by time. */
    public void awaitGlass(DisplayPipeline pipeline) {
        awaitFrames(List.of(pipeline), DELIVERY_MILLIS);
        services.scheduler().await(pipeline.fullDelivery(), DELIVERY_MILLIS);
    }

    /** Whether every render thread has answered in time. */
    public boolean awaitRendering(Duration timeout) {
        return awaitAll(all().stream().map(DisplayPipeline::requestFrame).toList(), timeout.toMillis());
    }

    /** What a display shows, or would show if it were awake. Only for one that sleeps does this wait for a frame. */
    public Frame picture(DisplayPipeline pipeline) {
        Format format = pipeline.worker().display().pictureFormat();
        Snapshot snapshot = pipeline.snapshot();
        Frame picture = snapshot.picture();
        if (picture == null
                || snapshot.power() == DeviceStatus.Power.ASLEEP
                || !picture.format().equals(format)) {
            pipeline.wantPicture();
            awaitFrames(List.of(pipeline), PICTURE_MILLIS);
            picture = pipeline.snapshot().picture();
        }
        return picture != null && picture.format().equals(format) ? picture : Frame.blank(format);
    }

    public List<String> displaysShowing(String screen) {
        return all().stream()
                .filter(pipeline -> screen.equals(pipeline.snapshot().screen()))
                .map(pipeline -> pipeline.worker().name())
                .toList();
    }

    private void awaitFrames(List<DisplayPipeline> pipelines, long timeoutMillis) {
        awaitAll(
                pipelines.stream()
                        .filter(pipeline -> !pipeline.hangs())
                        .map(DisplayPipeline::requestFrame)
                        .toList(),
                timeoutMillis);
    }

    private boolean awaitAll(List<BooleanSupplier> conditions, long timeoutMillis) {
        return services.scheduler()
                .await(() -> conditions.stream().allMatch(BooleanSupplier::getAsBoolean), timeoutMillis);
    }
}
