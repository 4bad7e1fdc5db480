package org.oledgateway.kit.wiring;

import java.util.List;

/** An interface of a module, with the keys that wire it. */
public enum Connector {
    I2C("I2C", "i2c address i2c.limit i2c.join reset cs", "i2c = 1", "reset = 25"),
    /** I2C on a module that brings out nothing else. */
    PLAIN_I2C("I2C", "i2c address i2c.limit i2c.join reset cs", "i2c = 1"),
    SPI("SPI", "spi dc spi.hz reset cs", "spi = 0.0", "dc = 24", "reset = 25"),
    PARALLEL_6800("6800", "e dc rw data reset cs", "e = 23", "dc = 24", "data = 5,6,12,13,16,19,20,21", "reset = 25"),
    PARALLEL_8080("8080", "wr dc rd data reset cs", "wr = 23", "dc = 24", "data = 5,6,12,13,16,19,20,21", "reset = 25"),
    CHARACTER_6800("6800", "e rs rw data cs", "e = 23", "rs = 24", "data = 5,6,12,13"),
    CHARACTER_8080("8080", "wr rs rd data cs", "wr = 23", "rs = 24", "data = 5,6,12,13", "cs = 22"),
    CHARACTER_SERIAL("serial", "clock data cs", "clock = 6", "data = 13", "cs = 22"),
    TOUCH("I2C", "i2c address interrupt reset", "i2c = 1", "interrupt = 17", "reset = 27");

    private final String label;
    private final String keys;
    private final String example;

    Connector(String label, String keys, String... example) {
        this.label = label;
        this.keys = keys;
        this.example = String.join("\n", example);
    }

    public String label() {
        return label;
    }

    /** The first is the one whose presence chooses this interface. */
    public List<String> keys() {
        return List.of(keys.split(" "));
    }

    /** Lines of a configuration, with pins that are free on a Raspberry Pi. */
    public List<String> example() {
        return example.lines().toList();
    }

    String choosingKey() {
        return keys().get(0);
    }
}
