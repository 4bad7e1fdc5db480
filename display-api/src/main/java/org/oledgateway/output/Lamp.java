package org.oledgateway.output;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A lamp or buzzer as it is wired. Two that would be driven alike must be equal, which a record provides. */
@ConsumerType
public interface Lamp {
    /** Its line in a few words. */
    String wiring();

    /** What the operator should know of this wiring. */
    default List<String> notes() {
        return List.of();
    }

    /** Claims the line, with the lamp off. If it throws, nothing stays claimed. */
    Connection connect() throws IOException;

    /** A claimed lamp, for one thread. */
    @ConsumerType
    interface Connection extends AutoCloseable {
        /** It throws when the device fails, and does not retry. */
        void set(boolean on) throws IOException;

        @Override
        void close();
    }
}
