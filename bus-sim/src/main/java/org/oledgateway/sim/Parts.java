package org.oledgateway.sim;

import java.util.Random;
import org.oledgateway.bus.BusException;

/** The modules that can stand on a bench: a chip, and how the glass hangs on it. */
final class Parts {
    private Parts() {}

    static Chip build(String part, Random noise, Journal journal) throws BusException {
        return switch (part) {
            case "WEP012864Q", "WEO012864G" -> new Ssd130x(Ssd130x.Kind.SSD1309, 128, 64, noise, journal);
            case "REA009616B" -> new Ssd130x(Ssd130x.Kind.SSD1306, 96, 16, noise, journal);
            case "SSD1306" -> new Ssd130x(Ssd130x.Kind.SSD1306, 128, 64, noise, journal);
            case "SSD1306-128x32" -> new Ssd130x(Ssd130x.Kind.SSD1306, 128, 32, noise, journal);
            case "SSD1306-132" -> new Ssd130x(Ssd130x.Kind.LOOK_ALIKE, 128, 64, noise, journal);
            case "WEA025664A" -> new Ssd1362(noise, journal);
            case "WEH000802A" -> new Ws0010(8, noise, journal);
            case "WEH001602A" -> new Ws0010(16, noise, journal);
            case "WEH002002A", "WEG010016A" -> new Ws0010(20, noise, journal);
            default -> throw new BusException(BusException.Kind.MISSING, "the simulator has no model of " + part);
        };
    }
}
