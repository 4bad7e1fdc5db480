package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.content.Values;
import org.oledgateway.content.Values.Option;

class PayloadsTest {
    private final StoppedClock clock = new StoppedClock();
    private final LiveValues live = clock.values();
    private final Values values = live.sender("test").values();

    /** The payloads, with " then " between them, are sent one after the other. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            61.5 °C                                          | k=61.5 °C
            {bar x}                                          | k={bar x}
            [WARN] low [x]                                   | k=[WARN] low [x]
            "OFF"                                            | k=OFF
            "a" and "b"                                      | k="a" and "b"
            nan                                              | k=nan
            85.5<NUL>                                        | k=85.5
            {"a": 1}<NUL>                                    | k.a=1
            { "b": {"c": [1, true]}, "d": null}              | k.b.c.0=1, k.b.c.1=true
            {"a b": "[[ nan", "n": 12345678.9, "e": 1e-7}    | k.a_b=[[ nan, k.e=0.0000001, k.n=12345678.9
            {"a": NaN, "b": -inf, "c": 1e999, "nan": 1}      | k.nan=1
            {"a": -0, "b": -0.0}                             | k.a=0, k.b=0
            [229.71, nan, 2]                                 | k=[229.71, nan, 2], k.0=229.71, k.2=2
            {"a": 1, "b": 2} then {"a": 3}                   | k.a=3, k.b=2
            {"a": {"b": 1}} then {}                          | k.a.b=1
            {"a": {"b": 1}, "c": 2} then {"a": null}         | k.c=2
            {"a": {"b": 1}} then {"a": "n/a"}                | k.a=n/a
            {"a": 5} then {"a": {"b": 1}}                    | k.a.b=1
            {"a": 1, "a.b": 2} then {"a": 3}                 | k.a=3, k.a.b=2
            {"a": 1} then null                               |
            {"a": 1} then ""                                 |
            {"a": 1} then offline                            | k=offline
            {"l": ["Overheat", "Leak"]} then {"l": ["Leak"]} | k.l.0=Leak
            [{"a": 1, "b": 2}] then [{"a": 3}]               | k=[{"a": 3}], k.0.a=3
            [1] then {"a": 2}                                | k.a=2
            1797848867.641:99<NUL>                           | k=99, k.0=99
            {"l": [1]} then {"l": []}                        |
            """)
    void aPayloadIsTakenAsItsSenderMeantIt(String payloads, String expected) {
        for (String payload : payloads.split(" then ", -1)) {
            send("k", payload.replace("<NUL>", "\0"));
        }
        assertEquals(
                "{" + (expected == null ? "" : expected) + "}", values.all().toString());
    }

    @Test
    void tasmotaLosesASensorAndKeepsTheOthers() {
        String message = """
                {"Time":"2026-03-01T10:15:00","AM2301":{"Temperature":%s,"Humidity":%s},\
                "ENERGY":{"Total":3.185,"Power":[1840,0],"Voltage":231},"TempUnit":"C"}""";
        send("plug", message.formatted("21.4", "48.0"));
        assertHolds("plug.AM2301.Temperature", "21.4");
        send("plug", message.formatted("nan", "null"));
        assertHolds("plug.AM2301.Temperature", null);
        assertHolds("plug.AM2301.Humidity", null);
        assertHolds("plug.ENERGY.Power.0", "1840");
    }

    @Test
    void zigbee2mqttClearsAnActionAndRemovesADevice() {
        send("z.door", "{\"action\":\"single\",\"battery\":97,\"contact\":false,\"update\":{\"state\":\"idle\"}}");
        send("z.door.availability", "{\"state\":\"online\"}");
        send("z.door", "{\"action\":\"\",\"battery\":97,\"contact\":true,\"update\":{\"state\":null}}");
        assertEquals(
                "{z.door.availability.state=online, z.door.battery=97, z.door.contact=true}",
                values.all().toString());
        send("z.door", "");
        assertEquals(Map.of("z.door.availability.state", "online"), values.all());
    }

    @Test
    void collectdGivesItsReadingsAsItems() {
        send("load", "1772360100.125:0.42:0.3:1e-05\0");
        assertHolds("load.0", "0.42");
        send("load", "1772360110.125:nan:0.31\0");
        assertEquals("{load=1772360110.125:nan:0.31, load.1=0.31}", values.all().toString());
    }

    @Test
    void victronInvalidatesAndWithdraws() {
        send("pv", "{\"max\": 5000, \"value\": 936}");
        send("pv", "{\"value\": null}");
        assertEquals(Map.of("pv.max", "5000"), values.all());
        send("pv", "{\"value\": [{\"soc\": 81.5, \"id\": \"com.victronenergy.battery.ttyO2\"}]}");
        assertHolds("pv.value.0.soc", "81.5");
        send("pv", "");
        assertEquals(Map.of(), values.all());
    }

    @Test
    void homeAssistantsStatestreamKeepsItsAttributesApart() {
        send("ha.hall.state", "unavailable");
        send("ha.hall.unit_of_measurement", "\"\\u00b0C\"");
        send("ha.hall.hvac_modes", "[\"off\", \"heat\"]");
        send("ha.hall.target", "null");
        assertHolds("ha.hall.state", "unavailable");
        assertHolds("ha.hall.unit_of_measurement", "°C");
        assertHolds("ha.hall.hvac_modes.1", "heat");
        assertHolds("ha.hall.target", null);
    }

    @Test
    void keysThatWereSetByThemselvesOutlastTextAboveThem() {
        send("boiler.flow", "61");
        send("boiler", "on");
        send("boilerhouse", "warm");
        assertEquals(
                "{boiler=on, boiler.flow=61, boilerhouse=warm}", values.all().toString());
        send("boiler", "");
        assertEquals(Map.of("boiler.flow", "61", "boilerhouse", "warm"), values.all());
        values.remove("boiler");
        assertEquals(Map.of("boilerhouse", "warm"), values.all());
    }

    @Test
    void anEmptyOrBrokenMessageWithdrawsOnlyWhatItsTopicGave() {
        values.from("gw/values").accept(Map.of("", "{\"a\": 1}"), null, Option.FIELDS_ONLY);
        values.from("gw/values/tank").accept(Map.of("tank", "{\"level\": 7}"), null, Option.FIELDS_ONLY);
        Values group = values.from("all/values");
        for (String withdrawal : List.of("", "{\"g\": ", "text")) {
            group.accept(Map.of("", "{\"g\": 2}"), null, Option.FIELDS_ONLY);
            Executable message = () -> group.accept(Map.of("", withdrawal), null, Option.FIELDS_ONLY);
            if (withdrawal.isEmpty()) {
                assertDoesNotThrow(message);
            } else {
                assertThrows(IllegalArgumentException.class, message);
            }
            values.from("all/values/tank").discard("tank");
            assertEquals(Map.of("a", "1", "tank.level", "7"), values.all());
        }
    }

    @Test
    void aLastWillOutlastsTheBridgesLifetime() {
        Duration minute = Duration.ofMinutes(1);
        values.accept(Map.of("a", "Offline", "b", "Online"), minute, Option.OFFLINE_LASTS, Option.AGE_UNKNOWN);
        values.accept(
                Map.of("c", "{\"state\": \"lost\"}", "d", "Online"), minute, Option.OFFLINE_LASTS, Option.FIELDS_ONLY);
        values.accept(
                Map.of("e", "{\"state\": \"lost\", \"_lifetime\": 5}"),
                minute,
                Option.OFFLINE_LASTS,
                Option.FIELDS_ONLY);
        clock.millis += minute.toMillis();
        assertEquals(Map.of("a", "Offline", "c.state", "lost"), values.all());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"b": 1                       | JSON is broken
            {"b": 1} {"b": 2}             | JSON is broken
            {"b": [[[[[[[[[[[[[[[[1       | nested more than 16
            {"b": 1, "_lifetime": "soon"} | _lifetime = 'soon'
            """)
    void aRefusedMessageLeavesNoOldReading(String payload, String reason) {
        send("k", "{\"b\": 936}");
        assertRefused(reason, "k", payload);
        assertEquals(Map.of(), values.all());
    }

    @Test
    void aRefusedFieldGoesAndSparesTheOthers() {
        send("k", "{\"a\": 1, \"b\": 1}");
        assertRefused("the value of 'k.a' is too long", "k", "{\"a\": \"" + "x".repeat(1025) + "\", \"b\": 2}");
        assertEquals(Map.of("k.b", "2"), values.all());
    }

    @Test
    void aSmallMessageCannotGrowIntoMegabytesOfKeys() {
        assertRefused("key = ", "k", "{\"a\": 1, \"" + "n".repeat(30_000) + "\": [" + "1,".repeat(15_000) + "1]}");
        assertEquals(Map.of("k.a", "1"), values.all());
        assertRefused("more than 10000 fields", "k", "[" + "1,".repeat(30_000) + "1]");
        assertEquals(Map.of(), values.all());
    }

    @Test
    void anObjectWithNoKeyWithdrawsOnlyItsOwnFields() {
        send("own", "1");
        send("", "{\"a\": {\"b\": 2}}");
        assertRefused("key = ''", "", "{\"\": 5}");
        send("", "{\"\": null}");
        assertEquals(Map.of("own", "1", "a.b", "2"), values.all());
        send("", "");
        assertEquals(Map.of("own", "1"), values.all());
        assertRefused("expected a JSON object", "", "5");
    }

    @Test
    void otherSendersKeysKeepTheirText() {
        values.accept(Map.of("k", "{\"a\": 1}", "padded", " 5 "), null);
        assertEquals(Map.of("k", "{\"a\": 1}", "k.a", "1", "padded", " 5 "), values.all());
        values.accept(Map.of("k", "{\"a\": 2", "padded", ""), null);
        assertEquals(Map.of("k", "{\"a\": 2"), values.all());
    }

    @Test
    void aMessageOfUnknownAgeGetsNoLifetimeButContradicts() {
        Duration minute = Duration.ofMinutes(1);
        values.accept(Map.of("k", "{\"same\": 1, \"other\": 1, \"l\": [1]}"), minute, Option.FIELDS_ONLY);
        clock.millis = 50_000;
        values.accept(
                Map.of(
                        "k",
                        "{\"same\": 1, \"other\": 2, \"new\": 3, \"l\": []}",
                        "j",
                        "{\"a\": 4, \"_lifetime\": \"off\"}"),
                minute,
                Option.FIELDS_ONLY,
                Option.AGE_UNKNOWN);
        assertEquals(Map.of("k.same", "1", "j.a", "4"), values.all());
        clock.millis = 60_000;
        assertEquals(Map.of("j.a", "4"), values.all());
    }

    @Test
    void wideKeysAndTextsStopAtTheValuesShareOfTheHeap() {
        Map<String, String> flood = new HashMap<>();
        IntStream.range(0, Values.MOST).forEach(i -> flood.put("語".repeat(120) + i, "語".repeat(100)));
        String refusal = assertThrows(IllegalArgumentException.class, () -> values.accept(flood, null))
                .getMessage();
        assertTrue(refusal.contains("4 MB in all"), refusal);
        int characters = values.all().entrySet().stream()
                .mapToInt(value -> value.getKey().length() + value.getValue().length())
                .sum();
        assertTrue(characters > 1_000_000 && 2 * characters < SetValues.MOST_BYTES, "" + characters);

        List.copyOf(values.all().keySet()).forEach(key -> send(key, ""));
        IntStream.range(0, Values.MOST).forEach(i -> send("k".repeat(100) + i, "x".repeat(100)));
        assertEquals(Values.MOST, values.all().size());
    }

    private void send(String key, String payload) {
        values.accept(Map.of(key, payload), null, Option.FIELDS_ONLY);
    }

    private void assertHolds(String key, String text) {
        assertEquals(text, values.all().get(key));
    }

    private void assertRefused(String reason, String key, String payload) {
        String message = assertThrows(IllegalArgumentException.class, () -> send(key, payload))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
