package org.oledgateway.bus.linux.provider;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiMode;
import java.util.concurrent.atomic.AtomicLong;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.I2c;
import org.oledgateway.bus.Lines;
import org.oledgateway.bus.Spi;
import org.oledgateway.bus.linux.device.I2cDevice;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Node;

/**
 * One device's Pi4J context, which owns what is opened in it. Drivers get the providers' own devices, since Pi4J's
 * methods can neither join I2C messages nor turn a line round.
 */
public final class DeviceContext implements AutoCloseable {
    private final I2cDevProvider i2c;
    private final SpidevProvider spi;
    private final GpioOutputProvider outputs;
    private final Context context;

    public DeviceContext(Host host, LineSource lines, AtomicLong busNanos) {
        i2c = new I2cDevProvider(host, busNanos);
        spi = new SpidevProvider(host, busNanos);
        outputs = new GpioOutputProvider(lines);
        context = Pi4J.newContextBuilder()
                .noAutoDetect()
                .disableShutdownHook()
                .add(i2c, spi, outputs)
                .build();
    }

    public I2c i2c(Node node, int address) throws BusException {
        I2CConfig config = I2C.newConfigBuilder(context)
                .bus(I2cDevice.busNumber(node))
                .device(address)
                .build();
        return Unchecked.unwrap(() -> i2c.create(config)).i2c();
    }

    public Spi spi(Node node, int mode, int hertz) throws BusException {
        if (mode < 0 || mode > 3) {
            throw new BusException(BusException.Kind.UNSUPPORTED, node + " has modes 0 to 3, not " + mode);
        }
        SpiConfig config = com.pi4j.io.spi.Spi.newConfigBuilder(context)
                .id(node.name())
                .name(node.path())
                // Pi4J files chip selects and GPIO lines under one set of numbers, so these must differ from any
                // line's.
                .address(-1 - context.registry().all().size())
                .mode(SpiMode.getByNumber(mode))
                .baud(hertz)
                .build();
        return Unchecked.unwrap(() -> spi.create(config)).device();
    }

    public Lines output(int offset, boolean high) throws BusException {
        DigitalOutputConfig config = DigitalOutput.newConfigBuilder(context)
                .address(offset)
                .initial(DigitalState.getState(high))
                .build();
        return Unchecked.unwrap(() -> outputs.create(config)).line();
    }

    @Override
    public void close() {
        context.shutdown();
    }
}
