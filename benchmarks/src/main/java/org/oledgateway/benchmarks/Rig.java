package org.oledgateway.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.display.Setup;
import org.oledgateway.driver.ssd130x.Ssd130xDriver;
import org.oledgateway.driver.ssd1362.Ssd1362Driver;

/** The two displays that are measured: one for each pixel driver, on its usual bus. */
public enum Rig {
    SSD1309("WEP012864Q", "I2C", 1, 8),
    SSD1362("WEA025664A", "SPI", 2, 1);

    /** The pixels that share a byte of the chip's RAM. */
    public final int byteWidth;

    public final int byteHeight;

    private final String module;
    private final String link;

    Rig(String module, String link, int byteWidth, int byteHeight) {
        this.module = module;
        this.link = link;
        this.byteWidth = byteWidth;
        this.byteHeight = byteHeight;
    }

    /** What a simulated glass shows. */
    public static Pixels glass(SimulatedModule module) {
        SimulatedModule.Glass glass = module.glass();
        return Pixels.of(glass.width(), glass.height(), glass.white(), glass::level);
    }

    public Format.Matrix format() {
        return this == SSD1309 ? new Format.Matrix(128, 64, 1) : new Format.Matrix(256, 64, 15);
    }

    public String label() {
        return name() + " on " + link;
    }

    /** Nine cycles at 400 kHz, or eight at 10 MHz. */
    public double byteMicros() {
        return this == SSD1309 ? 22.5 : 0.8;
    }

    public Setup<DisplaySettings> setup(String name, Bus bus) {
        Map<String, String> settings = new HashMap<>(Map.of("name", name, "module", module, "bus", bus.name()));
        if (this == SSD1309) {
            return new Ssd130xDriver(List.of(bus)).read(settings);
        }
        settings.putAll(Map.of("spi", "0.0", "spi.hz", "10000000"));
        return new Ssd1362Driver(List.of(bus)).read(settings);
    }

    public Panel.Connection connect(String name, Bus bus) throws IOException {
        Setup<DisplaySettings> setup = setup(name, bus);
        return Objects.requireNonNull(setup.settings(), setup.problem()).panel().connect();
    }
}
