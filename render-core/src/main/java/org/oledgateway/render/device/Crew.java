package org.oledgateway.render.device;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.oledgateway.render.time.Scheduler;

/** All keepers of both kinds. They share the gateway's lines, so one that leaves makes room for the others. */
public final class Crew {
    private final Scheduler scheduler;
    private final List<Keeper<?>> keepers = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public Crew(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The listener hears of every device that comes, goes, or changes its settings or its state. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Has every keeper look at the care settings again. */
    public void wakeAll() {
        keepers.forEach(Keeper::wake);
    }

    public boolean allTried() {
        return keepers.stream().allMatch(keeper -> keeper.tried() || keeper.retired());
    }

    /** Waits until the retired keepers have switched off and let go of the bus. */
    public void awaitReleases() {
        List<Keeper<?>> leaving = leaving();
        scheduler.await(() -> leaving.stream().allMatch(Keeper::released), Keeper.RELEASE_MILLIS);
    }

    void start(Keeper<?> keeper) {
        keeper.start(leaving(), () -> heardFrom(keeper));
        keepers.add(keeper);
        // Its predecessors may have gone before it was on the list.
        keeper.retryNow();
    }

    void changed() {
        listeners.forEach(Runnable::run);
        scheduler.signal();
    }

    private List<Keeper<?>> leaving() {
        return keepers.stream().filter(Keeper::retired).toList();
    }

    private void heardFrom(Keeper<?> keeper) {
        if (keeper.released()) {
            keepers.remove(keeper);
            keepers.forEach(Keeper::retryNow);
        }
        changed();
    }
}
