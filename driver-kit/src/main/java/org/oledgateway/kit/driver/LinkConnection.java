package org.oledgateway.kit.driver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.kit.link.Link;

/**
 * The order of things on a pixel module: it goes dark before anything else changes, lights only after everything has,
 * and gets everything again after a failure. A subclass says how each thing is done. Its methods only queue on
 * {@link #link}, and this class sends.
 */
public abstract class LinkConnection implements Panel.Connection {
    protected final Link link;

    /** Null while the chip's state is unknown. */
    private @Nullable Look shown;

    private @Nullable Pixels held;

    protected LinkConnection(Link link) {
        this.link = link;
    }

    /**
     * Makes a chip in any state listen, with no change on the glass: ends a command that was cut off, and lifts a lock.
     *
     * @param inverted how the glass is meant to look, for a chip that has no no-op
     */
    protected abstract void regainControl(boolean inverted);

    /** Sets every register that the other methods leave alone. */
    protected abstract void configure();

    protected abstract void setPower(boolean on);

    protected abstract void setContrast(int contrast);

    protected abstract void setInverted(boolean inverted);

    /** Brings a picture into RAM. Unless {@code all} is set, the chip holds the last one, and the difference is enough. */
    protected abstract void write(Pixels picture, boolean all);

    /** Comes before switching on, unless the panel is known to be lit: on connecting, on waking and after a fault. */
    protected void prepareToLight() {}

    /** A command that changes nothing, which a chip on I2C needs so that it can be asked whether it is there. */
    protected void ping() {}

    /** What follows switching off when the connection closes. */
    protected void shutDown() {}

    @Override
    public final void show(Frame frame, Look look) throws BusException {
        Look before = shown;
        if (before == null) {
            refresh(frame, look);
            return;
        }
        shown = null;
        if (before.on() && !look.on()) {
            setPower(false);
        }
        if (before.contrast() != look.contrast()) {
            setContrast(look.contrast());
        }
        if (before.inverted() != look.inverted()) {
            setInverted(look.inverted());
        }
        // What nobody can see waits until the panel wakes.
        if (look.on() && !frame.pixels().equals(held)) {
            held = frame.pixels();
            write(held, /* all= */ false);
        }
        if (look.on() && !before.on()) {
            prepareToLight();
            setPower(true);
        }
        send(look);
    }

    @Override
    public final void refresh(Frame frame, Look look) throws BusException {
        boolean lit = shown != null && shown.on();
        shown = null;
        regainControl(look.inverted());
        if (!look.on()) {
            setPower(false);
        }
        setContrast(look.contrast());
        setInverted(look.inverted());
        configure();
        held = frame.pixels();
        write(held, /* all= */ true);
        if (look.on() && !lit) {
            prepareToLight();
        }
        if (look.on()) {
            setPower(true);
        }
        send(look);
    }

    @Override
    public final void probe() throws BusException {
        Look before = shown;
        shown = null;
        ping();
        send(before);
    }

    @Override
    public final Duration busTime() {
        return link.busTime();
    }

    @Override
    public final void close() {
        try {
            regainControl(shown != null && shown.inverted());
            setPower(false);
            shutDown();
        } finally {
            link.close();
        }
    }

    private void send(@Nullable Look result) throws BusException {
        link.flush();
        shown = result;
    }
}
