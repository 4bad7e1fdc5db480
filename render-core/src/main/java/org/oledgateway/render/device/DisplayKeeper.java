package org.oledgateway.render.device;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Wear;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.care.WearBook;
import org.oledgateway.render.care.WearRecord;
import org.oledgateway.render.time.Scheduler;

/** Brings the latest frame to one panel, and keeps it there. */
public final class DisplayKeeper extends Keeper<DisplaySettings> {
    private record Shot(long number, Frame frame, Look look) {}

    private final Supplier<Care> care;
    private final WearBook wearBook;
    private final WearRecord wear;
    private volatile Shot wanted;
    private volatile long shownNumber = -1;
    private volatile int contrast;
    private Panel.@Nullable Connection connection;
    private long refreshedAt;
    private long heardAt;

    public DisplayKeeper(
            String name, DisplaySettings settings, Scheduler scheduler, Supplier<Care> care, WearBook wearBook) {
        super("display", name, settings, scheduler);
        this.care = care;
        this.wearBook = wearBook;
        wear = wearBook.take(name, settings);
        contrast = settings.contrast();
        wanted = new Shot(0, Frame.blank(settings.panel().format()), new Look(false, contrast, false));
    }

    /** Replaces any frame that is still waiting, and returns at once. */
    public synchronized void show(Frame frame, Look look) {
        Shot last = wanted;
        if (!look.equals(last.look()) || !frame.equals(last.frame())) {
            wanted = new Shot(last.number() + 1, frame, look);
            wake();
        }
    }

    /** Turns true once what was given so far is on the glass, or cannot get there. */
    public BooleanSupplier delivery() {
        long number = wanted.number();
        return () -> (shownNumber >= number && online()) || failed() || retired();
    }

    /** As configured, unless it has been overridden since. */
    public int contrast() {
        return contrast;
    }

    public void overrideContrast(int value) {
        contrast = value;
    }

    public Wear wear() {
        return wear.wear(scheduler.now());
    }

    @Override
    public String wiring() {
        return settings().panel().wiring();
    }

    @Override
    boolean suits(DisplaySettings other) {
        return settings().panel().equals(other.panel()) && settings().module().equals(other.module());
    }

    @Override
    void configure(DisplaySettings changed) {
        if (!changed.equals(settings())) {
            contrast = changed.contrast();
        }
        super.configure(changed);
    }

    @Override
    long serve() throws IOException {
        Panel.Connection panel = connection;
        if (panel == null) {
            panel = settings().panel().connect();
            connection = panel;
            send(panel, /* everything= */ true);
        } else {
            try {
                tend(panel);
            } catch (IOException once) {
                // A glitch is mended in place: reconnecting would reset the chip, and the panel would blink.
                send(panel, /* everything= */ true);
                health.mended();
            }
        }
        countBusTime(panel.busTime());
        return Math.min(refreshDue(), probeDue());
    }

    @Override
    void disconnect() {
        Panel.Connection panel = connection;
        connection = null;
        if (panel != null) {
            wear.dark(scheduler.now());
            panel.close();
        }
    }

    @Override
    void end() {
        wearBook.giveBack(wear);
    }

    private void tend(Panel.Connection panel) throws IOException {
        long now = scheduler.now();
        if (now >= refreshDue()) {
            send(panel, /* everything= */ true);
        } else if (wanted.number() != shownNumber) {
            send(panel, /* everything= */ false);
        } else if (now >= probeDue()) {
            panel.probe();
            heardAt = now;
        }
    }

    private void send(Panel.Connection panel, boolean everything) throws IOException {
        Shot shot = wanted;
        if (everything) {
            panel.refresh(shot.frame(), shot.look());
            refreshedAt = scheduler.now();
        } else {
            panel.show(shot.frame(), shot.look());
        }
        heardAt = scheduler.now();
        wear.shows(shot.frame(), shot.look(), heardAt);
        if (shot.number() != shownNumber) {
            health.countFrame();
            shownNumber = shot.number();
        }
    }

    private long refreshDue() {
        return Scheduler.after(refreshedAt, care.get().refresh());
    }

    private long probeDue() {
        return settings().panel().confirmsPresence()
                ? Scheduler.after(heardAt, care.get().probe())
                : Scheduler.NEVER;
    }
}
