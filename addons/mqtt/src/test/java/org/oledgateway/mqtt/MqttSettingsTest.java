package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.support.settings.Settings;

class MqttSettingsTest {
    /** Nothing connects with these. */
    static MqttSettings read(String... lines) {
        Map<String, String> properties = new HashMap<>(Map.of("broker", "tcp://broker.invalid:1883", "topic", "gw"));
        Arrays.stream(lines).map(line -> line.split("=", 2)).forEach(pair -> properties.put(pair[0].strip(), pair[1]));
        return MqttSettings.read(new Settings(properties), Path.of("/config"), stored -> stored);
    }

    @ParameterizedTest
    @CsvSource({
        "tcp://a.b:1, tcp://a.b:1",
        "MQTTS://a/, ssl://a:8883",
        "my_broker, tcp://my_broker:1883",
        "ssl://[::1]:443, ssl://[::1]:443"
    })
    void readsAddresses(String given, String meant) {
        assertEquals(meant, read("broker = " + given).broker().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            broker =                      | broker is missing
            broker = ws://a               | expected tcp://HOST:PORT
            broker = tcp://a:70000        | a port from 1 to 65535
            broker = tcp://me:hush@a      | expected them in username and password
            password = hush               | username is missing
            password = hush🔥             | password: expected
            topic = a/+                   | topic = 'a/+'
            group = a, #                  | group = '#'
            subscribe = a/#/b             | subscribe = 'a/#/b'
            subscribe = k=a+              | subscribe = 'k=a+'
            keepalive = off               | from 1s to 18h
            tls.ca = ca.pem               | expected ssl://HOST:PORT
            tls.key = a.key               | tls.certificate is missing
            command.1 = gate              | command.1 = 'gate': expected NAME TOPIC [PAYLOAD]
            command.2 = a*b t             | command.2 = 'a*b t': expected a name of
            command.20 = a t/+            | command.20 = 'a t/+': expected a topic without + or #
            command.1 = a "t u            | in double quotes if it has blanks
            command.1 = a ""              | expected a topic without
            command.1 = a t/*             | expected a name that ends in *
            command.1 = a t {"v":{value}  | expected a payload of valid JSON
            command.1 = a t {{value}:1}   | expected a payload of valid JSON
            command.1 = a t {valeu}       | expected a payload of valid JSON
            ask.1 = every 999ms t         | ask.1 = 'every 999ms t': expected a period from 1s
            ask.1 = every off t           | expected a period from 1s
            ask.1 = every t               | expected a period from 1s
            ask.8 = every 5s              | ask.8 = 'every 5s': expected a topic
            ask.1 = t/#                   | expected a topic without + or #
            ask.1 = t {value}             | which only a command has
            confirm = true                | confirm = 'true': expected a duration
            """)
    void namesTheMistakeButNoPassword(String line, String part) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> read(line)).getMessage();
        assertTrue(message.contains(part), message);
        assertFalse(message.contains("hush"), message);
    }

    @Test
    void theClientIdLastsAndDiffersByTopic() {
        assertTrue(read().clientId().matches("[a-z0-9]{23}"));
        assertEquals(read().clientId(), read("topic = gw/", "lifetime = 1s").clientId());
        assertNotEquals(read().clientId(), read("topic = other").clientId());
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        String table = Files.readString(Path.of("../../docs/mqtt.md")).split("## Keys|## TLS", -1)[1];
        assertEquals(
                MqttSettings.KEYS.stream()
                        .map(key -> key.replaceFirst("\\d+$", "1"))
                        .collect(Collectors.toSet()),
                table.lines()
                        .filter(line -> line.startsWith("| `"))
                        .map(line -> line.split("`", -1)[1])
                        .collect(Collectors.toSet()));
    }
}
