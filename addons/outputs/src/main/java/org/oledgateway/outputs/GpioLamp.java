package org.oledgateway.outputs;

import java.io.IOException;
import java.util.List;
import org.oledgateway.bus.Lines;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.output.Lamp;

/** A lamp or buzzer on one GPIO line. */
record GpioLamp(Attachment attachment, int pin, boolean activeLow) implements Lamp {
    @Override
    public String wiring() {
        return attachment.describe();
    }

    @Override
    public List<String> notes() {
        return attachment.notes();
    }

    @Override
    public Connection connect() throws IOException {
        return attachment.open(port -> {
            Lines line = port.outputs(List.of(pin), level(false));
            return new Connection() {
                @Override
                public void set(boolean on) throws IOException {
                    line.set(level(on));
                }

                @Override
                public void close() {
                    port.close();
                }
            };
        });
    }

    private long level(boolean on) {
        return on == activeLow ? 0 : 1;
    }
}
