package org.oledgateway.driver.ssd130x;

/** The opcodes that the driver sends of its own accord. */
final class Command {
    static final int COLUMN_LOW = 0x00;
    static final int COLUMN_HIGH = 0x10;
    static final int ADDRESSING = 0x20;
    static final int COLUMN_RANGE = 0x21;
    static final int PAGE_RANGE = 0x22;
    static final int STOP_SCROLLING = 0x2E;
    static final int CONTRAST = 0x81;
    static final int CHARGE_PUMP = 0x8D;
    static final int SHOW_RAM = 0xA4;
    static final int NORMAL = 0xA6;
    static final int INVERTED = 0xA7;
    static final int MULTIPLEX = 0xA8;
    static final int OFF = 0xAE;
    static final int ON = 0xAF;
    static final int PAGE = 0xB0;
    static final int COM_PINS = 0xDA;
    static final int NO_OPERATION = 0xE3;
    static final int LOCK = 0xFD;

    static final int HORIZONTAL_MODE = 0x00;
    static final int PAGE_MODE = 0x02;
    static final int PUMP_OFF = 0x10;
    static final int UNLOCKED = 0x12;

    private Command() {}
}
