package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;

class InboxTest {
    private final Map<String, String> values = new TreeMap<>();
    private final Set<String> origins = new HashSet<>();
    private final BlockingQueue<String> alerts = new LinkedBlockingQueue<>();
    private final Semaphore glass = new Semaphore(1000);
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final AtomicLong nanos = new AtomicLong();
    private final Drops drops = new Drops(log::add, nanos::get);
    private final Content content = (Content) Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Content.class}, (proxy, method, arguments) -> {
                alerts.add(Arrays.toString(arguments));
                glass.acquireUninterruptibly();
                return null;
            });
    private final RetainedTopics retained = new RetainedTopics(nanos::get);
    private MqttSettings settings;
    private Inbox inbox = inbox(
            "group = all",
            "subscribe = flow=plc/7, room=sensors/+/state, z=zigbee/#, site/#, gw/+, shared=$share/g/meter/+");

    /** Notes what it is given. The rules for payloads are tested with the real store. */
    private Values recorder() {
        return (Values) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Values.class}, (self, method, arguments) -> {
                    switch (method.getName()) {
                        case "from" -> origins.add((String) arguments[0]);
                        case "discard" -> values.put((String) arguments[0], "discarded");
                        case "accept" ->
                            note((Map<?, ?>) arguments[0], arguments[1], List.of((Values.Option[]) arguments[2]));
                        default -> throw new AssertionError("a message must go by the rules for payloads");
                    }
                    return self;
                });
    }

    private void note(Map<?, ?> payloads, Object lifetime, List<Values.Option> options) {
        String age = options.contains(Values.Option.AGE_UNKNOWN) ? " of unknown age" : "";
        payloads.forEach(
                (key, text) -> values.put((String) key, text + (lifetime == null ? "" : " for " + lifetime) + age));
    }

    @AfterEach
    void close() {
        inbox.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gw/values/a.b      | ' 61.5 °C '                            | {a.b=61.5 °C}
            all/values/a/b     | ''                                     | {a/b=}
            gw/values          | {"a": 1}                               | {={"a": 1}}
            plc/7              | 3                                      | {flow=3}
            plc/7/more         | 3                                      | {}
            sensors/hall/state | {"t": 21.5}                            | {room.hall={"t": 21.5}}
            zigbee/Front door  | {"contact": false}                     | {z.Front_door={"contact": false}}
            zigbee             | up                                     | {z=up}
            site/a/b           | 1                                      | {site/a/b=1}
            meter/3            | 7                                      | {shared.3=7}
            gw/change          | {"key": "a"}                           | {}
            gw/status          | {"online": true}                       | {}
            """)
    void takesValues(String topic, String payload, String expected) {
        send(topic, payload, false);
        assertEquals(expected, values.toString());
        assertEquals(List.of(), log);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gw/alert    | {"b": 1                            | JSON is broken
            gw/alert    | {"b": [[[[[[[[[[[[[[[[1            | nested more than 16
            gw/alert    | {"message": "Hi"}                  | needs a string
            gw/alert    | {"text": "Hi", "duration": -1}     | duration = '-1s'
            """)
    void countsWhatIsWrongAndLogsItOnce(String topic, String payload, String reason) {
        send(topic, payload, false);
        send(topic, payload, false);
        assertEquals(Map.of(), values);
        assertEquals(1, log.size());
        assertTrue(log.get(0).contains(reason), log.get(0));
        assertTrue(drops.problem().orElseThrow().startsWith("dropped messages: 2, the last on '" + topic + "'"));
    }

    @Test
    void manyBadTopicsFillNoLogAndAreForgotten() {
        IntStream.range(0, 100).forEach(i -> inbox.receive("gw/values/" + i, new byte[] {(byte) 0xFF}, false));
        assertEquals(Drops.MOST_LOGGED, log.size());
        assertEquals("dropped a message on 'gw/values/0': it is not UTF-8 text", log.get(0));
        nanos.addAndGet(Drops.MEMORY.toNanos());
        assertEquals(Optional.empty(), drops.problem());
    }

    @Test
    void bytesThatAreNoTextLeaveNoOldReading() {
        inbox.receive("plc/7", new byte[] {(byte) 0xB0, 'C'}, false);
        assertEquals(Map.of("flow", "discarded"), values);
        assertEquals(Set.of("plc/7"), origins);
    }

    @Test
    void theAgeOfARetainedValueIsUnknown() {
        inbox.close();
        inbox = inbox("lifetime = 5m");
        send("gw/values/old", "1", true);
        send("gw/values/new", "2", false);
        assertEquals(Map.of("new", "2 for PT5M", "old", "1 for PT5M of unknown age"), values);
    }

    @Test
    void aRetainedValueThatANewSessionLacksWasWithdrawn() {
        List.of("kept", "gone", "renewed").forEach(key -> send("gw/values/" + key, "1", true));
        send("gw/values/unretained", "1", false);
        values.clear();

        inbox.beginSession();
        nanos.addAndGet(RetainedTopics.QUIET.toNanos());
        inbox.removeWithdrawn();
        assertEquals(Map.of(), values, "the broker has not answered the subscriptions yet");

        settings.topics().filters().forEach(filter -> retained.subscribed());
        send("gw/values/kept", "1", true);
        send("gw/values/renewed", "2", false);
        inbox.removeWithdrawn();
        assertEquals(null, values.get("gone"), "more may be on their way");

        nanos.addAndGet(RetainedTopics.QUIET.toNanos());
        inbox.removeWithdrawn();
        assertEquals(Map.of("kept", "1 of unknown age", "renewed", "2", "gone", "discarded"), values);
    }

    @Test
    void takesFreshAlertsOnly() throws InterruptedException {
        send("gw/alert", "Retained", true);
        send("gw/alert", "", false);
        send("all/alert", "Plain", false);
        send("gw/alert", "{\"text\": \"Aimed\", \"display\": \"*\", \"duration\": \"off\"}", false);
        assertEquals("[null, Plain, PT10S]", nextAlert());
        assertEquals("[*, Aimed, null]", nextAlert());
        send("gw/alert", "\"Door\"", false);
        send("gw/alert", "\"A\" or \"B\"", false);
        assertEquals("[null, Door, PT10S]", nextAlert());
        assertEquals("[null, \"A\" or \"B\", PT10S]", nextAlert());
    }

    @Test
    void aStuckPanelHoldsUpNothingAndGetsTheNewestAlerts() throws InterruptedException {
        glass.drainPermits();
        send("gw/alert", "first", false);
        nextAlert();
        IntStream.range(0, 1000).forEach(i -> send("gw/alert", "" + i, false));
        send("gw/values/a", "1", false);
        assertEquals(Map.of("a", "1"), values);
        glass.release(1000);
        assertEquals("[null, " + (1000 - Alerts.MOST_WAITING) + ", PT10S]", nextAlert());
    }

    private Inbox inbox(String... lines) {
        settings = MqttSettingsTest.read(lines);
        return new Inbox(
                settings,
                recorder(),
                new Alerts(content, null, drops),
                new BrokerScreens(null, settings.topics()),
                retained,
                drops);
    }

    private void send(String topic, String payload, boolean stored) {
        inbox.receive(topic, payload.getBytes(StandardCharsets.UTF_8), stored);
    }

    private String nextAlert() throws InterruptedException {
        return alerts.poll(Eventually.LIMIT.toSeconds(), TimeUnit.SECONDS);
    }
}
