package org.oledgateway.bus.linux.provider;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import java.util.List;
import org.oledgateway.bus.linux.device.GpioLines;
import org.oledgateway.bus.linux.device.LineSetup;

/** Pi4J's digital outputs on the GPIO character device. */
final class GpioOutputProvider extends DigitalOutputProviderBase {
    private final LineSource source;

    GpioOutputProvider(LineSource source) {
        super("oled-gpio-output");
        this.source = source;
    }

    @Override
    public Io create(DigitalOutputConfig config) {
        LineSetup setup = LineSetup.outputs(config.initialState().isHigh() ? 1 : 0);
        Io io = new Io(this, config, Unchecked.call(() -> source.request(List.of(config.address()), setup)));
        context.registry().add(io);
        return io;
    }

    static final class Io extends DigitalOutputBase {
        private final GpioLines line;

        Io(DigitalOutputProvider provider, DigitalOutputConfig config, GpioLines line) {
            super(provider, config);
            this.line = line;
            // The request has set this level already.
            this.state = config.initialState();
        }

        GpioLines line() {
            return line;
        }

        @Override
        public DigitalOutput state(DigitalState next) {
            if (next != state) {
                Unchecked.run(() -> line.set(next.isHigh() ? 1 : 0));
            }
            return super.state(next);
        }

        @Override
        public DigitalOutput shutdown(Context context) {
            line.close();
            return super.shutdown(context);
        }
    }
}
