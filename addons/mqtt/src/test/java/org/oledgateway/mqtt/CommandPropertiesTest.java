package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.paho.client.mqttv3.MqttTopic;

class CommandPropertiesTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "a", "é", "0", "1", "-", ".", "e", "true", "null", " ", "\n", "\0", "\"", "\\", "/", "+", "#",
                        "*", "$", "{", "}", "[", "]", ":", ",", "{value}", "🔥", "every ", "2s ")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1883", tries = 2000)
    void aLineGivesAMessageOrAnErrorThatNamesItsKey(@ForAll("texts") String tail) {
        for (String start : Set.of("", "a ", "a t ", "a* t/*")) {
            try {
                Command command = Command.parse("command.3", start + tail);
                MqttTopic.validate(
                        command.fill(command.name().replace('*', 'x'), "1").topic(), false);
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().matches("command\\.3 = '.*': expected .+"), e.getMessage());
            }
        }
        try {
            MqttTopic.validate(Ask.parse("ask.3", tail).message().topic(), false);
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().matches("ask\\.3 = '.*': expected .+"), e.getMessage());
        }
    }

    @Property(seed = "1883", tries = 2000)
    void inJsonAValueStaysOneValue(@ForAll("texts") String value) throws JsonParserException {
        String payload = Command.parse("command.1", "a t {\"in\":\"\\\"{value}\\\\\",\"out\":{value},\"end\":1}")
                .fill("a", value)
                .payload();
        JsonObject json = JsonParser.object().from(payload);
        assertEquals(Set.of("in", "out", "end"), json.keySet());
        assertEquals("\"" + value + "\\", json.get("in"));
        Object out = json.get("out");
        if (out instanceof Number || out instanceof Boolean) {
            assertTrue(payload.endsWith("\"out\":" + value + ",\"end\":1}"), payload);
        } else {
            assertEquals(value, out);
        }
    }

    @Property(seed = "1883", tries = 2000)
    void inATopicAValueIsOneLevelOrIsRefused(@ForAll("texts") String value) {
        String topic;
        try {
            topic = Command.parse("command.1", "a.* t/{value}/*")
                    .fill("a.b", value)
                    .topic();
        } catch (IllegalArgumentException e) {
            assertTrue(value.matches("(?s)|.*[/+#\n\0🔥].*"), value);
            return;
        }
        MqttTopic.validate(topic, false);
        assertEquals("t/" + value + "/b", topic);
        assertEquals(3, topic.split("/", -1).length);
    }
}
