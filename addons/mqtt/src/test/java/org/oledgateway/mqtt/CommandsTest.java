package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.* t/*                   | a.b/c | ON        | t/b/c   | ON
            a "t u"   on  {value}     | a     | "x"       | t u     | on  "x"
            a.* t/*/{value} *{value}  | a.b   | *$1       | t/b/*$1 | **$1
            a t {value}{value}        | a     | {value}   | t       | {value}{value}
            a t {"v":{value}}         | a     | -2.5e3    | t       | {"v":-2.5e3}
            a t {"v":{value}}         | a     | true      | t       | {"v":true}
            a t {"v":{value}}         | a     | 007       | t       | {"v":"007"}
            a t {"v":{value}}         | a     | null      | t       | {"v":"null"}
            a t ["{value}",{value}]   | a     | 1         | t       | ["1",1]
            a t [z]{value}            | a     | Hi        | t       | [z]Hi
            """)
    void fillsTopicAndPayload(String line, String key, String value, String topic, String payload) {
        assertEquals(
                new Message(topic, payload), Command.parse("command.1", line).fill(key, value));
    }

    @ParameterizedTest
    @CsvSource({"a.b, x/y", "a.b, +", "a.b, x#", "a.b, ''", "a.b, $SYS", "a.b, 🔥", "a.#, x", "a.+, x"})
    void refusesWhatWouldChangeTheTopicsShape(String key, String value) {
        Command command = Command.parse("command.1", "a.* {value}/*");
        assertThrows(IllegalArgumentException.class, () -> command.fill(key, value));
    }

    @ParameterizedTest
    @CsvSource({"a.b, exact", "a.bc, long", "a.c, short", "b, any"})
    void theMostSpecificNameWins(String key, String topic) {
        Commands commands = MqttSettingsTest.read(
                        "command.1 = a.* short", "command.2 = a.b* long", "command.7 = a.b exact", "command.20 = * any")
                .commands();
        assertEquals(topic, commands.find(key).orElseThrow().topic());
    }

    @Test
    void anEchoIsAwaitedForEachFilterAndNotForEver() {
        var nanos = new AtomicLong();
        var echoes = new Echoes(
                MqttSettingsTest.read("subscribe = a=dev/a, b=dev/+").topics(), Duration.ofNanos(5), nanos::get);
        var on = new Message("dev/a", "on");
        echoes.expect(on);
        assertFalse(echoes.take("dev/a", new byte[0]));
        assertTrue(echoes.take("dev/a", on.bytes()));
        assertTrue(echoes.take("dev/a", on.bytes()));
        assertFalse(echoes.take("dev/a", on.bytes()));

        echoes.expect(on);
        echoes.cancel(on);
        assertFalse(echoes.take("dev/a", on.bytes()));

        echoes.expect(on);
        nanos.set(6);
        assertFalse(echoes.take("dev/a", on.bytes()));

        echoes.expect(new Message("gw/alert", "on"));
        assertFalse(echoes.take("gw/alert", on.bytes()), "a button may raise an alert on its own panel");
    }
}
