package org.oledgateway.render.service;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Display;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Setup;

/** A display for tests on real threads, whose every call can be made slow, hang or throw. */
final class TroubledPanel implements Display, Panel, Panel.Connection {
    final AtomicInteger callsHanging = new AtomicInteger();
    volatile String text = "dark";
    volatile long delayMillis;
    volatile Throwable failure;

    private final String name;
    private final int rank;
    private final ModuleInfo module = new FakePanel("TROUBLED", FakePanel.CHARACTERS, "", Set.of()).module;
    private volatile boolean hanging;
    private volatile boolean connected;

    TroubledPanel(String name, int rank) {
        this.name = name;
        this.rank = rank;
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError("interrupted", e);
        }
    }

    void hang() {
        hanging = true;
    }

    void release() {
        hanging = false;
    }

    @Override
    public Setup<DisplaySettings> setup() {
        return new Setup<>(name, module.name(), new DisplaySettings(module, this, rank, 0, 255, false), null);
    }

    /** Once it has been connected, only its bus is in trouble. */
    @Override
    public Format format() {
        if (!connected) {
            misbehave();
        }
        return FakePanel.CHARACTERS;
    }

    @Override
    public String wiring() {
        return "the bus of " + name;
    }

    @Override
    public boolean confirmsPresence() {
        return false;
    }

    @Override
    public Connection connect() {
        misbehave();
        connected = true;
        return this;
    }

    @Override
    public void show(Frame frame, Look look) {
        misbehave();
        text = look.on() ? ((Cells) frame).lines().get(0).strip() : "dark";
    }

    @Override
    public void refresh(Frame frame, Look look) {
        show(frame, look);
    }

    @Override
    public void probe() {
        misbehave();
    }

    @Override
    public Duration busTime() {
        return Duration.ZERO;
    }

    @Override
    public void close() {
        misbehave();
        text = "dark";
    }

    void misbehave() {
        pause(delayMillis);
        if (hanging) {
            callsHanging.incrementAndGet();
            while (hanging) {
                pause(5);
            }
            callsHanging.decrementAndGet();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
