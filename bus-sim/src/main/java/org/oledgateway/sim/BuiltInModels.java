package org.oledgateway.sim;

import java.util.Random;
import java.util.Set;
import org.oledgateway.bus.simulator.ChipLog;
import org.oledgateway.bus.simulator.ModuleModel;
import org.oledgateway.bus.simulator.SimulatedChip;

/** The modules of this project's drivers: for each a chip, and how the glass hangs on it. */
final class BuiltInModels implements ModuleModel {
    private static final Set<String> PARTS = Set.of(
            "WEP012864Q",
            "WEO012864G",
            "REA009616B",
            "SSD1306",
            "SSD1306-128x32",
            "SSD1306-72x40",
            "SSD1306-64x48",
            "SSD1306-64x32",
            "SSD1315",
            "SH1106",
            "WEA025664A",
            "WEH000802A",
            "WEH001602A",
            "WEH002002A",
            "WEG010016A");

    @Override
    public Set<String> parts() {
        return PARTS;
    }

    @Override
    public SimulatedChip build(String part, Random noise, ChipLog log) {
        return switch (part) {
            case "WEP012864Q", "WEO012864G" ->
                new Ssd130x(Ssd130x.Kind.SSD1309, new Bonding(128, 64, 0, true), noise, log);
            case "REA009616B" -> new Ssd130x(Ssd130x.Kind.SSD1306, new Bonding(96, 16, 0, false), noise, log);
            case "SSD1306" -> new Ssd130x(Ssd130x.Kind.SSD1306, new Bonding(128, 64, 0, true), noise, log);
            case "SSD1306-128x32" -> new Ssd130x(Ssd130x.Kind.SSD1306, new Bonding(128, 32, 0, false), noise, log);
            case "SSD1306-72x40" -> new Ssd130x(Ssd130x.Kind.SSD1306, new Bonding(72, 40, 28, true), noise, log);
            case "SSD1306-64x48" -> new Ssd130x(Ssd130x.Kind.SSD1306, new Bonding(64, 48, 32, true), noise, log);
            case "SSD1306-64x32" -> new Ssd130x(Ssd130x.Kind.SSD1306, new Bonding(64, 32, 32, true), noise, log);
            case "SSD1315" -> new Ssd130x(Ssd130x.Kind.SSD1315, new Bonding(128, 64, 0, true), noise, log);
            case "SH1106" -> new Sh1106(new Bonding(128, 64, 2, true), noise, log);
            case "WEA025664A" -> new Ssd1362(noise, log);
            case "WEH000802A" -> new Ws0010(8, noise, log);
            case "WEH001602A" -> new Ws0010(16, noise, log);
            case "WEH002002A", "WEG010016A" -> new Ws0010(20, noise, log);
            default -> throw new IllegalArgumentException(part + " is no built-in module");
        };
    }
}
