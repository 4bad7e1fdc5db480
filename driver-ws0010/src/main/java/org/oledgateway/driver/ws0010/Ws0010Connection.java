package org.oledgateway.driver.ws0010;

import java.io.IOException;
import java.time.Duration;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;

/** The protocol. The chip has no reset, so every start is also a recovery. */
final class Ws0010Connection implements Panel.Connection {
    private static final int DARK = Instruction.display(false, false, false);

    private final Port port;
    private final Channel channel;
    private final Memory memory;
    private final boolean graphic;
    private final int fontTable;

    private boolean started;
    private boolean inStep;
    private int display = DARK;

    Ws0010Connection(Ws0010Panel panel, Port port) throws BusException {
        this.port = port;
        channel = Channel.open(port, panel.attachment().wiring(), panel.slowdown());
        fontTable = panel.fontTable();
        graphic = panel.format() instanceof Format.Matrix;
        memory = panel.format() instanceof Format.Characters lines
                ? new TextMemory(channel, lines.columns(), fontTable)
                : new GraphicMemory(channel, panel.format().width());
    }

    @Override
    public void show(Frame frame, Look look) throws IOException {
        if (!inStep) {
            refresh(frame, look);
            return;
        }
        inStep = false;
        if (look.on()) {
            if (display == DARK) {
                setConverter(true);
            }
            memory.write(frame, look.inverted(), false);
            if (display != litWith(frame)) {
                setDisplay(litWith(frame));
            }
        } else if (display != DARK) {
            sleep();
        }
        channel.release();
        inStep = true;
    }

    @Override
    public void refresh(Frame frame, Look look) throws IOException {
        inStep = false;
        channel.synchronise(fontTable);
        if (!started || !look.on()) {
            setDisplay(DARK);
        }
        if (!started) {
            // A chip that an earlier program left lit may have ignored the function set.
            channel.synchronise(fontTable);
        }
        setConverter(look.on());
        channel.write(false, Instruction.HOME, Channel.HOME_NANOS);
        channel.instruct(Instruction.STEP_RIGHT_AFTER_WRITES);
        memory.write(frame, look.inverted(), true);
        if (look.on()) {
            setDisplay(litWith(frame));
        }
        channel.release();
        started = true;
        inStep = true;
    }

    @Override
    public void probe() {
        // Nothing that can be read shows that the module is there.
    }

    @Override
    public Duration busTime() {
        return port.busTime();
    }

    @Override
    public void close() {
        try (port) {
            channel.synchronise(fontTable);
            sleep();
            channel.release();
        } catch (BusException e) {
            // A panel that cannot be reached cannot be switched off either.
        }
    }

    private static int litWith(Frame frame) {
        Cells.Cursor cursor = frame instanceof Cells cells ? cells.cursor() : null;
        return Instruction.display(true, cursor != null && cursor.underline(), cursor != null && cursor.blink());
    }

    /** The converter alone does not reliably darken the glass. */
    private void sleep() throws BusException {
        setDisplay(DARK);
        setConverter(false);
    }

    private void setDisplay(int instruction) throws BusException {
        channel.instruct(instruction);
        display = instruction;
    }

    private void setConverter(boolean on) throws BusException {
        channel.write(false, Instruction.mode(graphic, on), Channel.MODE_NANOS);
    }
}
