package org.oledgateway.touch;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A touch controller as it is wired. Sensors that would be driven alike must be equal, which a record provides. */
@ConsumerType
public interface Sensor {
    /** The bus and its wiring in a few words. */
    String wiring();

    /** What the operator should know of this wiring. */
    default List<String> notes() {
        return List.of();
    }

    /** Claims the bus, resets the chip and checks its identity. If it throws, nothing stays claimed. */
    Connection connect() throws IOException;

    /** A finger. Its place runs from 0 up to, but never reaching, 1 along each of the sensor's axes. */
    record Contact(int id, double x, double y) {
        /** Goes into a report while something much larger than a finger lies on the glass. Such a touch presses nothing. */
        public static final Contact PALM = new Contact(-1, 0, 0);
    }

    /** A claimed controller, used by one thread. Any method throws when the bus fails, and none retries. */
    @ConsumerType
    interface Connection extends AutoCloseable {
        /**
         * Waits for the interrupt, or for one polling period, but no longer than {@code timeout}, then asks the chip.
         * While no finger is down, a chip that has not signalled need not be asked every time.
         *
         * @return every finger that is down now, or empty if there is nothing new
         */
        Optional<List<Contact>> read(Duration timeout) throws IOException;

        /** Checks that the chip is still itself. */
        void probe() throws IOException;

        /** The time that this connection's transfers have taken. */
        Duration busTime();

        @Override
        void close();
    }
}
