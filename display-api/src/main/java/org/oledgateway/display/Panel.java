package org.oledgateway.display;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A module as it is wired. Panels that would be driven alike must be equal, which a record provides. */
@ConsumerType
public interface Panel {
    Format format();

    /** The controller's column at the left edge of the glass, as far as the driver knows. */
    default int columnOffset() {
        return 0;
    }

    /** The bus and its wiring in a few words, such as {@code /dev/i2c-1 at 0x3c}. */
    String wiring();

    /** False on a write-only bus, where nothing shows whether the panel is there. */
    boolean confirmsPresence();

    /** What the operator should know of this wiring, such as that it has no reset pin. */
    default List<String> notes() {
        return List.of();
    }

    /** Claims the bus and resets the chip. If it throws, nothing stays claimed. */
    Connection connect() throws IOException;

    /** A claimed panel, used by one thread. Any method throws when the bus fails, and none retries. */
    @ConsumerType
    interface Connection extends AutoCloseable {
        /** Sends what differs. The first call, and the first after a failure, sends all as {@link #refresh} does. */
        void show(Frame frame, Look look) throws IOException;

        /** Sends every setting and the whole frame, whatever state the chip is in, without a blink. */
        void refresh(Frame frame, Look look) throws IOException;

        /** Checks that the chip still answers, where the bus can tell. */
        void probe() throws IOException;

        /** The time that this connection's transfers have taken. */
        Duration busTime();

        /** Switches the panel off if it can, and releases the bus in any case. */
        @Override
        void close();
    }
}
