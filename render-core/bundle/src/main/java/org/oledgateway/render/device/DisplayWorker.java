package org.oledgateway.render.device;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Wear;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.care.WearRecord;
import org.oledgateway.render.care.WearStore;
import org.oledgateway.render.time.Scheduler;

/** Brings the latest frame to one panel, and keeps it there. */
public final class DisplayWorker extends DeviceWorker<DisplayConfig> {
    private record Update(long number, Frame frame, Look look) {}

    private final Supplier<Care> care;
    private final WearStore wearStore;
    private final WearRecord wear;
    private volatile Update wanted;
    private final ShownFrames shown = new ShownFrames();
    private volatile int contrast;
    private volatile List<String> notes;
    private Panel.@Nullable Connection connection;
    private long refreshedAt;
    private long heardAt;

    public DisplayWorker(String name, DisplayConfig config, Workers workers, Supplier<Care> care, WearStore wearStore) {
        super("display", name, config, workers);
        this.care = care;
        this.wearStore = wearStore;
        DisplaySettings settings = config.settings();
        wear = wearStore.take(name, settings);
        contrast = settings.contrast();
        notes = settings.panel().notes();
        wanted = new Update(0, Frame.blank(settings.panel().format()), new Look(false, contrast, false));
    }

    /**
     * Replaces any frame that is still waiting, and returns at once.
     *
     * @param number higher than that of any earlier frame
     */
    public void show(long number, Frame frame, Look look) {
        wanted = new Update(number, frame, look);
        wake();
    }

    public GlassState glass() {
        return shown.state(health.onlineSince(), scheduler.now());
    }

    /** Whether this frame or a later one is on the glass, or none can get there. */
    public boolean settled(long frameNumber) {
        return (shown.latest() >= frameNumber && online()) || failed() || retired();
    }

    public DisplaySettings display() {
        return config().settings();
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
        return display().panel().wiring();
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    boolean suits(DisplayConfig other) {
        return config().sameHardware(other);
    }

    @Override
    void configure(DisplayConfig changed) {
        if (!changed.sameSettings(config())) {
            contrast = changed.settings().contrast();
        }
        super.configure(changed);
    }

    @Override
    long serve() throws IOException {
        Panel.Connection panel = connection;
        if (panel == null) {
            timed(CONNECT_MILLIS, this::connect);
            send(Objects.requireNonNull(connection), /* everything= */ true);
        } else {
            try {
                sendWhatIsDue(panel);
            } catch (IOException once) {
                if (retired()) {
                    throw once;
                }

                // A glitch is mended in place: reconnecting would reset the chip, and the panel would blink.
                send(panel, /* everything= */ true);
                health.mended();
            }
        }
        return Math.min(refreshDue(), probeDue());
    }

    @Override
    void disconnect() throws IOException {
        Panel.Connection panel = connection;
        connection = null;
        if (panel != null) {
            wear.dark(scheduler.now());
            timed(CALL_MILLIS, panel::close);
        }
    }

    @Override
    void end() {
        wearStore.giveBack(wear);
    }

    private void connect() throws IOException {
        Panel panel = config().driversPanel();
        try {
            connection = panel.connect();
        } finally {
            // A driver may have learnt more of its wiring, also by failing.
            notes = List.copyOf(panel.notes());
        }
    }

    private void sendWhatIsDue(Panel.Connection panel) throws IOException {
        long now = scheduler.now();
        if (now >= refreshDue()) {
            send(panel, /* everything= */ true);
        } else if (wanted.number() != shown.latest()) {
            send(panel, /* everything= */ false);
        } else if (now >= probeDue()) {
            transfer(CALL_MILLIS, () -> {
                panel.probe();
                countBusTime(panel.busTime());
            });
            heardAt = now;
        }
    }

    private void send(Panel.Connection panel, boolean everything) throws IOException {
        Update update = wanted;
        transfer(CALL_MILLIS, () -> {
            if (everything) {
                panel.refresh(update.frame(), update.look());
            } else {
                panel.show(update.frame(), update.look());
            }
            countBusTime(panel.busTime());
        });
        heardAt = scheduler.now();
        refreshedAt = everything ? heardAt : refreshedAt;
        wear.shows(update.frame(), update.look(), heardAt);
        if (update.number() != shown.latest()) {
            health.countFrame();
            shown.add(update.number(), heardAt);
        }
    }

    private long refreshDue() {
        return Scheduler.after(refreshedAt, care.get().refresh());
    }

    private long probeDue() {
        return display().panel().confirmsPresence()
                ? Scheduler.after(heardAt, care.get().probe())
                : Scheduler.NEVER;
    }
}
