package org.oledgateway.kit.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.oledgateway.bus.Wiring;
import org.oledgateway.display.Format;
import org.oledgateway.display.Panel;
import org.oledgateway.kit.link.Link;
import org.oledgateway.kit.link.StartUp;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.kit.wiring.Reset;

/** A pixel module on a {@link Link}. Implement it as a record, so that panels with the same settings are equal. */
public interface LinkPanel extends Panel {
    Attachment attachment();

    Viewport viewport();

    StartUp startUp();

    /** The protocol on a link whose chip has just been reset. It sends nothing yet. */
    LinkConnection protocol(Link link);

    /** Whether the chip takes a command's arguments with D/C high. */
    default boolean argumentsAreData() {
        return false;
    }

    @Override
    default Format format() {
        return viewport().format();
    }

    @Override
    default int columnOffset() {
        return viewport().columnOffset();
    }

    @Override
    default String wiring() {
        return attachment().describe();
    }

    @Override
    default boolean confirmsPresence() {
        return attachment().wiring().via() instanceof Wiring.ViaI2c;
    }

    @Override
    default List<String> notes() {
        List<String> notes = new ArrayList<>(startUp().notes());
        if (attachment().wiring().reset().isEmpty() && !attachment().simulated()) {
            notes.add("no reset pin is configured; a chip that gets no reset at power-up may stay dark");
        }
        notes.addAll(attachment().notes());
        return notes;
    }

    @Override
    default Connection connect() throws IOException {
        return attachment().open(port -> {
            LinkConnection connection = protocol(Link.open(port, attachment(), argumentsAreData()));
            return Reset.awaitAnswer(port, attachment().wiring(), () -> {
                if (confirmsPresence()) {
                    connection.probe();
                }
                return connection;
            });
        });
    }
}
