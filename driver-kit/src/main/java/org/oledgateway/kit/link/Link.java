package org.oledgateway.kit.link;

import java.time.Duration;
import java.util.List;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.kit.plan.Plan;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.kit.wiring.Reset;

/**
 * Carries commands and data to a display controller. They are queued, so that a whole update leaves in as few system
 * calls as the interface allows. Prices are in nanoseconds of bus time.
 */
public abstract sealed class Link permits I2cLink, SpiLink, ParallelLink {
    /** What a system call takes on a small ARM board. */
    static final int CALL_PRICE = 20_000;

    private final Port port;
    private boolean argumentsAreData;
    final Runs queue = new Runs();

    Link(Port port) {
        this.port = port;
    }

    /**
     * Claims the wiring and pulses the reset line, if there is one.
     *
     * @param argumentsAreData whether the chip takes a command's arguments with D/C high
     */
    public static Link open(Port port, Attachment attachment, boolean argumentsAreData) throws BusException {
        Wiring wiring = attachment.wiring();
        Link link;
        if (wiring.via() instanceof Wiring.ViaI2c via) {
            link = new I2cLink(port, via, attachment);
        } else if (wiring.via() instanceof Wiring.ViaSpi via) {
            link = new SpiLink(port, via, wiring.select());
        } else {
            link = new ParallelLink(port, new ParallelPins(port, wiring, false, ParallelLink.STROBE_NANOS));
        }
        link.argumentsAreData = argumentsAreData;
        Reset.pulse(port, wiring);
        return link;
    }

    public final void command(Command command) {
        queue.add(false, command.opcode());
    }

    /** Queues a command with its one argument, or with the value that is added to its opcode. */
    public final void command(Command command, int value) {
        if (command.hasValueInOpcode()) {
            queue.add(false, command.opcode() + value);
        } else {
            command(command);
            queue.add(argumentsAreData, value);
        }
    }

    public final void command(Command command, int first, int second) {
        command(command, first);
        queue.add(argumentsAreData, second);
    }

    public final void commands(StartUp startUp) {
        for (List<Integer> bytes : startUp.commands()) {
            for (int at = 0; at < bytes.size(); at++) {
                queue.add(at > 0 && argumentsAreData, bytes.get(at));
            }
        }
    }

    /** Queues the first {@code length} of {@code bytes} for the chip's RAM. */
    public final void data(byte[] bytes, int length) {
        queue.addData(bytes, 0, length);
    }

    /** Queues a window of a RAM copy whose rows are {@code stride} bytes long. */
    public final void data(byte[] ram, int stride, Plan plan, int window) {
        for (int row = 0; row < plan.height(window); row++) {
            queue.addData(ram, (plan.top(window) + row) * stride + plan.left(window), plan.width(window));
        }
    }

    /** Sends the queue. It is empty afterwards, even if only a part arrived. */
    public final void flush() throws BusException {
        try {
            if (queue.count() > 0) {
                send();
            }
        } finally {
            queue.clear();
        }
    }

    public final Duration busTime() {
        return port.busTime();
    }

    /** Sends the queue if the bus still works, and releases the port in any case. */
    public final void close() {
        try (port) {
            flush();
        } catch (BusException e) {
            // A panel that cannot be reached cannot be switched off either.
        }
    }

    /** The price of one byte of data. */
    public abstract int bytePrice();

    /** The price of breaking into data with so many bytes of commands. */
    public abstract int commandsPrice(int bytes);

    abstract void send() throws BusException;
}
