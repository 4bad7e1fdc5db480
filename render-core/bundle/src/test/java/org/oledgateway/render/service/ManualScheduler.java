package org.oledgateway.render.service;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.oledgateway.render.time.Scheduler;

/** Runs every job on the test's thread, by a clock that only the test moves. */
final class ManualScheduler implements Scheduler {
    private final List<Slot> slots = new CopyOnWriteArrayList<>();
    /** The test begins as a second does. */
    private long origin = System.currentTimeMillis() / 1000 * 1000;

    private long now;
    long runs;

    private static final class Slot {
        Job job;
        long due = NEVER;
        boolean running;
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public long wallMillis() {
        return origin + now;
    }

    @Override
    public Task task(String name, Job job) {
        var slot = new Slot();
        slot.job = job;
        slots.add(slot);
        return () -> slot.due = now;
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutMillis) {
        long end = now + timeoutMillis;
        while (!condition.getAsBoolean()) {
            Slot next = slots.stream()
                    .filter(slot -> !slot.running && slot.due <= end)
                    .min(Comparator.comparingLong(slot -> slot.due))
                    .orElse(null);
            if (next == null) {
                now = Math.max(now, end);
                return false;
            }
            run(next);
        }
        return true;
    }

    @Override
    public void signal() {}

    /** Called from within a job, it makes that job hang for so long. */
    void advance(long millis) {
        await(() -> false, millis);
    }

    /** Steps the system's clock. */
    void setWall(Instant time) {
        origin = time.toEpochMilli() - now;
    }

    int jobs() {
        return slots.size();
    }

    private void run(Slot slot) {
        now = Math.max(now, slot.due);
        slot.due = NEVER;
        slot.running = true;
        runs++;
        long due = slot.job.run();
        slot.running = false;
        slot.due = Math.min(slot.due, due);
        if (due == DONE) {
            slots.remove(slot);
        }
    }
}
