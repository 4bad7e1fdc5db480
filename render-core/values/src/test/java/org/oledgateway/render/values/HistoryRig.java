package org.oledgateway.render.values;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.time.Scheduler.Job;
import org.oledgateway.render.values.history.Given;
import org.oledgateway.render.values.history.Histories;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.render.values.history.Span;
import org.oledgateway.render.values.history.Summary;

/** One key's history on a clock that only the test moves, through restarts and steps of the system's clock. */
final class HistoryRig implements Scheduler {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    static final String KEY = "meter";

    final Path folder;
    Histories histories;

    /** What the system's clock is ahead of the truth. */
    long clockError;

    private final List<HistoryUse> uses;
    private long truth;
    private long bootedAt;
    private Job job;
    private long due;

    /** Begins at this local time. */
    HistoryRig(Path folder, String time, String... spans) {
        this.folder = folder;
        truth = LocalDateTime.parse(time).atZone(BERLIN).toInstant().toEpochMilli();
        uses = Stream.of(spans)
                .map(span -> HistoryUse.ofSpan(KEY, Span.parse(span)))
                .toList();
        boot();
    }

    long truth() {
        return truth;
    }

    /** Without {@link #stop} before it, this is a power cut. */
    void boot() {
        bootedAt = truth;
        due = NEVER;
        histories = new Histories(folder, this, new WallClock(this), () -> BERLIN);
        histories.name(uses);
    }

    void stop() {
        histories.close();
    }

    void stayOff(Duration time) {
        truth += time.toMillis();
    }

    void give(String text) {
        give(text, null);
    }

    void give(String text, Duration lifetime) {
        histories.hear(KEY, new Given(new Object(), text, now(), Scheduler.after(now(), lifetime), true, true));
        pass(Duration.ZERO);
    }

    void pass(Duration time) {
        long end = now() + time.toMillis();
        while (due <= end) {
            truth = bootedAt + Math.max(now(), due);
            due = job.run();
        }
        truth = bootedAt + end;
    }

    Summary over(String span) {
        return histories.of(KEY).over(Span.parse(span));
    }

    @Override
    public long now() {
        return truth - bootedAt;
    }

    @Override
    public long wallMillis() {
        return truth + clockError;
    }

    @Override
    public Task task(String name, Job work) {
        job = work;
        return () -> due = now();
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutMillis) {
        return condition.getAsBoolean();
    }

    @Override
    public void signal() {}
}
