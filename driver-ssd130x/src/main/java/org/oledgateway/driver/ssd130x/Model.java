package org.oledgateway.driver.ssd130x;

import static org.oledgateway.driver.ssd130x.Commands.CHARGE_PUMP;
import static org.oledgateway.driver.ssd130x.Commands.CLOCK;
import static org.oledgateway.driver.ssd130x.Commands.CURRENT_REFERENCE;
import static org.oledgateway.driver.ssd130x.Commands.PRECHARGE;
import static org.oledgateway.driver.ssd130x.Commands.VCOMH;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.oledgateway.display.Format;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.kit.driver.Modules;
import org.oledgateway.kit.driver.Viewport;
import org.oledgateway.kit.link.StartUp;
import org.oledgateway.kit.wiring.Connector;
import org.oledgateway.kit.wiring.Interfaces;

/**
 * A module: what users are told of it, and how it is started.
 *
 * @param columnOffset the column of RAM at the glass's left edge
 * @param startUp its vendor's values, without what the driver sends anyway
 */
record Model(ModuleInfo info, Chip chip, Interfaces interfaces, int columnOffset, StartUp startUp) {
    private static final Interfaces EVERY_INTERFACE = Interfaces.of(
                    Connector.I2C, Connector.SPI, Connector.PARALLEL_6800, Connector.PARALLEL_8080)
            .at(0x3C, 0x3D);
    private static final int WHITE = 0xE8F4FF;
    private static final int YELLOW = 0xFFD91A;
    private static final String STRAPS = "Straps BS1, BS2: SPI 0, 0; I2C 1, 0; 6800 0, 1; 8080 1, 1";
    private static final String SERIAL_PINS =
            "I2C: D0 is SCL, D1 joined with D2 is SDA, both need pull-ups, D/C# high gives 0x3d. SPI: D0 is the clock, D1 data, D2 stays open";

    static final List<Model> ALL = List.of(
            wep012864q(),
            weo012864g(),
            rea009616b(),
            ssd1306(),
            ssd1306Of128x32(),
            ssd1306Of72x40(),
            ssd1306Of64x48(),
            ssd1306Of64x32(),
            ssd1315(),
            sh1106());

    static Model named(String name) {
        for (Model model : ALL) {
            if (model.info().name().equals(name)) {
                return model;
            }
        }
        throw new IllegalArgumentException("there is no module " + name);
    }

    static List<ModuleInfo> infos() {
        List<ModuleInfo> infos = new ArrayList<>();
        for (Model model : ALL) {
            infos.add(model.info());
        }
        return infos;
    }

    private static Model wep012864q() {
        var info = new ModuleInfo(
                "WEP012864Q",
                "WEP012864QWPP3D00000",
                "SSD1309",
                new Format.Matrix(128, 64, 1),
                new ModuleInfo.Glass(WHITE, 0.45, 0.45, 0.48, 0.48, false),
                new ModuleInfo.Contrast(0, 0x6F),
                Duration.ofHours(20_000),
                EVERY_INTERFACE.info(),
                Set.of(0x3C, 0x3D, 0x5D, 0x14),
                List.of(
                        "Winstar, 2.7 inch, white, with GT911 touch; 82 x 47.5 x 8.65 mm; -20 to 70 °C",
                        "Supply: 2.8 to 3.3 V, never above 4 V",
                        "Warning: it draws up to 350 mA half lit; check that the 3.3 V rail can give that",
                        "Warning: nearly all lit, as with invert or oled:pattern on, it may draw more than its 0.5 A fuse bears; lower the contrast",
                        "Pins: 1 VSS, 2 VDD, 4 D/C#, 5 R/W# (WR#), 6 E (RD#), 7-14 D0-D7, 16 RES#, 17 CS#, 19 BS2, 20 BS1",
                        "Touch pins: 21 SCL, 22 SDA, 23 INT, 24 RST; configure them as oled.gt911",
                        STRAPS,
                        SERIAL_PINS));
        StartUp startUp = upright(Chip.SSD1309, Commands.ALTERNATING_ROWS)
                .with(CLOCK.with(0xC0))
                .with(PRECHARGE.with(0xF1))
                .with(VCOMH.with(0x3C));
        return new Model(info, Chip.SSD1309, EVERY_INTERFACE, 0, startUp);
    }

    private static Model weo012864g() {
        var info = new ModuleInfo(
                "WEO012864G",
                "WEO012864GLPP3N00E00",
                "SSD1309",
                new Format.Matrix(128, 64, 1),
                new ModuleInfo.Glass(YELLOW, 0.40, 0.40, 0.43, 0.43, false),
                new ModuleInfo.Contrast(0, 0x4F),
                Duration.ofHours(50_000),
                EVERY_INTERFACE.info(),
                Set.of(0x3C, 0x3D),
                List.of(
                        "Winstar, 2.42 inch, yellow, bare glass; 60.5 x 37 x 2.01 mm; -40 to 80 °C",
                        "Supply: VDD 1.65 to 3.3 V, never above 4 V; VCC 7 to 13.5 V at up to 33 mA, never above 15 V",
                        "Warning: the board must supply 13 V on VCC, after VDD; keep it away from every other pin",
                        "The board also needs 4.7 µF at 25 V on VCC and on VCOMH, 1 µF on VDD, and at least 1 MΩ from IREF to ground",
                        "Pins: 1 VCC, 2 VCOMH, 3 IREF, 4-11 D7-D0, 12 E (RD#), 13 R/W#, 14 D/C#, 15 RES#, 16 CS#, 17 BS2, 18 BS1, 19 VDD, 21-22 VSS",
                        STRAPS,
                        SERIAL_PINS));
        StartUp startUp = upright(Chip.SSD1309, Commands.ALTERNATING_ROWS)
                .with(CLOCK.with(0x70))
                .with(PRECHARGE.with(0x22))
                .with(VCOMH.with(0x34));
        return new Model(info, Chip.SSD1309, EVERY_INTERFACE, 0, startUp);
    }

    private static Model rea009616b() {
        Interfaces interfaces = EVERY_INTERFACE.only(Connector.PLAIN_I2C).at(0x3C);
        var info = new ModuleInfo(
                "REA009616B",
                "REA009616BWPP3N0Y000",
                "SSD1306",
                new Format.Matrix(96, 16, 1),
                new ModuleInfo.Glass(WHITE, 0.16, 0.18, 0.18, 0.20, false),
                new ModuleInfo.Contrast(1, 0x0F),
                Duration.ofHours(20_000),
                interfaces.info(),
                Set.of(0x3C),
                List.of(
                        "Raystar, 0.69 inch, white; 30 x 10 x 4.71 mm; -30 to 70 °C",
                        "Supply: 2.8 to 3.3 V at up to 8 mA, never above 4 V; its charge pump prefers 3.3 V",
                        "Pins: 1 GND, 2 VDD, 3 SCL, 4 SDA. It has no reset pin and no straps, and is always at 0x3c"));
        StartUp startUp = upright(Chip.SSD1306, Commands.SEQUENTIAL_ROWS)
                .with(CLOCK.with(0x73))
                .with(PRECHARGE.with(0x22))
                .with(VCOMH.with(0x30))
                .with(CHARGE_PUMP.with(Commands.PUMP_ON))
                .with(CURRENT_REFERENCE.with(Commands.INTERNAL_30_MICROAMPS));
        return new Model(info, Chip.SSD1306, interfaces, 0, startUp);
    }

    private static Model ssd1306() {
        return unbranded(
                "SSD1306",
                Chip.SSD1306,
                new Viewport(new Format.Matrix(128, 64, 1), 0),
                0.17,
                withPump(Chip.SSD1306, Commands.ALTERNATING_ROWS),
                "If it shows one strip of the picture and noise, the chip is an SH1106: set module = SH1106");
    }

    private static Model ssd1306Of128x32() {
        return unbranded(
                "SSD1306-128x32",
                Chip.SSD1306,
                new Viewport(new Format.Matrix(128, 32, 1), 0),
                0.175,
                withPump(Chip.SSD1306, Commands.SEQUENTIAL_ROWS),
                "The 0.91 inch board. If rows interlace, set com.pins");
    }

    /** These boards take the chip's own current reference, as EastRising's start-up for this glass has it. */
    private static Model ssd1306Of72x40() {
        return unbranded(
                "SSD1306-72x40",
                Chip.SSD1306,
                new Viewport(new Format.Matrix(72, 40, 1), 28),
                0.128,
                withPump(Chip.SSD1306, Commands.ALTERNATING_ROWS)
                        .with(CURRENT_REFERENCE.with(Commands.INTERNAL_30_MICROAMPS)),
                "The 0.42 inch board. If the picture sits to one side, change column.offset from 28");
    }

    private static Model ssd1306Of64x48() {
        return unbranded(
                "SSD1306-64x48",
                Chip.SSD1306,
                new Viewport(new Format.Matrix(64, 48, 1), 32),
                0.21,
                withPump(Chip.SSD1306, Commands.ALTERNATING_ROWS).with(VCOMH.with(0x00)),
                "The 0.66 inch board. If the picture sits to one side, change column.offset from 32");
    }

    private static Model ssd1306Of64x32() {
        return unbranded(
                "SSD1306-64x32",
                Chip.SSD1306,
                new Viewport(new Format.Matrix(64, 32, 1), 32),
                0.175,
                withPump(Chip.SSD1306, Commands.ALTERNATING_ROWS),
                "The 0.49 inch board. If the picture sits to one side, change column.offset from 32");
    }

    private static Model ssd1315() {
        return unbranded(
                "SSD1315",
                Chip.SSD1315,
                new Viewport(new Format.Matrix(128, 64, 1), 0),
                0.17,
                withPump(Chip.SSD1315, Commands.ALTERNATING_ROWS)
                        .with(Commands.FADE.with(0))
                        .with(Commands.ZOOM.with(0)),
                "The SSD1306's successor. If it stays very dim, the board has no resistor on IREF: set init = AD 30");
    }

    private static Model sh1106() {
        StartUp startUp = upright(Chip.SH1106, Commands.ALTERNATING_ROWS)
                .with(CLOCK.with(0x50))
                .with(PRECHARGE.with(0x22))
                .with(VCOMH.with(0x35))
                .with(Commands.PUMP_VOLTAGE.with(Commands.PUMP_8_VOLTS))
                .with(Commands.CONVERTER.with(Commands.CONVERTER_ON));
        return unbranded(
                "SH1106",
                Chip.SH1106,
                new Viewport(new Format.Matrix(128, 64, 1), 2),
                0.23,
                startUp,
                "The 1.3 inch board, often sold as an SSD1306. SPI at up to 4 MHz");
    }

    private static Model unbranded(String name, Chip chip, Viewport glass, double pitch, StartUp startUp, String fact) {
        Interfaces interfaces = EVERY_INTERFACE
                .only(Connector.PLAIN_I2C, Connector.SPI, Connector.PARALLEL_6800, Connector.PARALLEL_8080)
                .withSpiUpTo(chip.fastestSpiHertz());
        ModuleInfo info = Modules.unbranded(
                name,
                chip.name(),
                glass.format(),
                pitch,
                interfaces,
                "Warning: boards that look alike have GND and VCC in either order",
                "An address printed as 0x78 or 0x7a is 0x3c or 0x3d",
                fact);
        return new Model(info, chip, interfaces, glass.columnOffset(), startUp);
    }

    /** The SSD1306's reset values, with the charge pump switched on. */
    private static StartUp withPump(Chip chip, int comPins) {
        return upright(chip, comPins)
                .with(CLOCK.with(0x80))
                .with(PRECHARGE.with(0x22))
                .with(VCOMH.with(0x20))
                .with(CHARGE_PUMP.with(Commands.PUMP_ON));
    }

    /** What puts the first byte of RAM at the top left on all of these modules. */
    private static StartUp upright(Chip chip, int comPins) {
        return StartUp.of(
                chip.commands(),
                Commands.ROW_OFFSET.with(0),
                Commands.START_LINE.with(0),
                Commands.COLUMN_ORDER.with(Commands.COLUMNS_REVERSED),
                Commands.ROW_ORDER.with(Commands.ROWS_REVERSED),
                Commands.COM_PINS.with(comPins));
    }
}
