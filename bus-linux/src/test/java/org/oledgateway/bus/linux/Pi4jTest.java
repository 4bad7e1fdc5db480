package org.oledgateway.bus.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.spi.Spi;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.oledgateway.bus.linux.device.GpioChip;
import org.oledgateway.bus.linux.device.GpioLines;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.NodeKind;
import org.oledgateway.bus.linux.provider.DeviceContext;

/** The providers keep the promises of Pi4J's own interfaces. */
class Pi4jTest extends Board {
    @Test
    void whatIsInTheRegistryWorksThroughPi4j() throws Exception {
        Host host = new Host(root, () -> kernel);
        AtomicLong time = new AtomicLong();
        GpioChip chip = GpioChip.choose(host, null);
        try (DeviceContext device = new DeviceContext(
                host, (offsets, setup) -> new GpioLines(host, chip, offsets, "a", setup, time), time)) {
            device.i2c(host.find(NodeKind.I2C, "/dev/i2c-1"), 0x3c);
            device.spi(host.find(NodeKind.SPI, SPI), 0, 1);
            device.output(25, true);
            kernel.log.clear();

            I2C i2c = only(device, I2C.class);
            i2c.write((byte) 1);
            i2c.writeRegister(0x40, (byte) 2);
            assertEquals(1, i2c.read());
            assertEquals(1, i2c.execute(() -> i2c.readRegister(7)));
            only(device, Spi.class).write((byte) 3);
            only(device, DigitalOutput.class).low();

            assertEquals(List.of("3c>01", "3c>4002", "3c<1", "3c>07 3c<1", "03", "[25] set 0"), kernel.log);
        }
    }

    private static <T> T only(DeviceContext device, Class<T> type) throws ReflectiveOperationException {
        Field context = DeviceContext.class.getDeclaredField("context");
        context.setAccessible(true);
        Collection<?> all = ((Context) context.get(device)).registry().all().values();
        return all.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
    }
}
