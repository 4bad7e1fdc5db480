package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.Reading;
import org.oledgateway.content.Registration;
import org.oledgateway.content.ValueSource;
import org.oledgateway.content.Values;
import org.oledgateway.display.Frame;
import org.oledgateway.input.ControlEvent;

/** A value has one owner, a change is a request to it, and what is not known is never shown as known. */
class OwnersTest extends RigTest {
    private final Map<String, String> answers = new HashMap<>();
    private final List<ChangeRequest> requests = new ArrayList<>();
    private Client bundle;

    @BeforeEach
    void connect() {
        rig.display("front", "module=LETTERS");
        rig.screen("s", "row.1={switch relay}", "row.2=Is {relay}", "duration=off");
        bundle = rig.gateway.client("bundle plc");
    }

    static ValueSource source(String key, Map<String, String> answers) {
        return new ValueSource() {
            @Override
            public Set<String> keys() {
                return Set.of(key);
            }

            @Override
            public String read(String asked) {
                return answers.get(asked);
            }
        };
    }

    private Registration claim() {
        Registration claim = bundle.values().claim(Set.of("relay"), requests::add);
        bundle.values().set("relay", "off", null);
        return claim;
    }

    private void assertGlassAfter(long millis, String words) {
        rig.clock.advance(millis);
        assertEquals(words, rig.words());
    }

    @Test
    void aChangeIsPendingUntilItsOwnerReportsIt() {
        claim();
        rig.press("select select select");
        assertGlassAfter(100, ">on? / Is off");
        assertEquals(List.of("on"), requests.stream().map(ChangeRequest::value).toList());
        assertEquals(1, rig.devices.events().size());
        bundle.values().set("relay", "off", null);
        assertGlassAfter(100, ">on? / Is off");
        bundle.values().set("relay", "ON", null);
        assertGlassAfter(100, ">ON / Is ON");
        assertGlassAfter(6_000, ">ON / Is ON");
    }

    @Test
    void silenceAndARefusalAreTold() {
        claim();
        rig.press("select select");
        assertGlassAfter(4_900, ">on? / Is off");
        assertGlassAfter(200, "Not / changed");
        assertGlassAfter(2_800, "Not / changed");
        assertGlassAfter(200, ">off / Is off");
        rig.press("select");
        rig.clock.advance(100);
        requests.get(1).refuse("No oil");
        assertGlassAfter(100, "Not / changed:");
        assertGlassAfter(1_500, "No oil");
        assertGlassAfter(3_000, ">off / Is off");
        assertEquals(
                List.of("change", "change"),
                rig.devices.events().stream().map(ControlEvent::type).toList());
    }

    @Test
    void nothingIsSentToAnOwnerThatHangsNorLater() {
        rig.screen("s", "row.1={switch a}", "row.2={switch b}", "duration=off");
        List<String> seen = new ArrayList<>();
        bundle.values().claim(Set.of("a", "b"), request -> {
            requests.add(request);
            rig.clock.advance(2_500);
            rig.press("next select");
            seen.add(rig.words());
        });
        bundle.values().accept(Map.of("a", "0", "b", "0"), null);
        rig.press("select select");
        rig.clock.advance(20_000);
        assertEquals(List.of("Not sent"), seen);
        assertEquals(List.of("a"), requests.stream().map(ChangeRequest::key).toList());
        assertEquals(1, rig.devices.events().size());
    }

    @Test
    void anOwnersValueThatIsMissingOrStaleTakesNoPress() {
        bundle.values().claim(Set.of("relay"), requests::add);
        rig.press("select select");
        bundle.values().set("relay", "off", Duration.ofSeconds(1));
        rig.clock.advance(1_100);
        rig.press("select");
        assertGlassAfter(100, ">- / Is -");
        assertEquals(List.of(), requests);
    }

    @Test
    void aPressDoesNotFreezeASource() {
        answers.put("relay", "0");
        rig.gateway.values.addConfigured(source("relay", answers));
        rig.press("select select");
        assertGlassAfter(100, ">1? / Is 0");
        answers.put("relay", "1");
        assertGlassAfter(300, ">1 / Is 1");
        answers.put("relay", "0");
        assertGlassAfter(1_100, ">0 / Is 0");
    }

    @Test
    void aValueOfNobodysIsChangedAtOnceAndLivesNoLongerThanItsReading() {
        rig.values.set("relay", "off", Duration.ofSeconds(3));
        rig.press("select select");
        assertGlassAfter(2_900, ">on / Is on");
        assertGlassAfter(200, ">- / Is -");
    }

    @Test
    void theConfiguredSourceOwnsItsKeyAlsoWhileItIsSetAside() {
        rig.gateway.values.addBuiltIn(source("relay", Map.of("relay", "builtin")));

        var broken = new AtomicBoolean();
        rig.gateway.values.addConfigured(source("relay", new HashMap<>() {
            @Override
            public String get(Object key) {
                return broken.get() ? List.<String>of().get(0) : "file";
            }
        }));
        assertGlassAfter(3_000, "file / Is file");
        assertEquals("", rig.problems());
        assertHas(
                "belongs to value source",
                assertThrows(IllegalArgumentException.class, () -> rig.set("relay", "1"))
                        .getMessage());
        broken.set(true);
        assertGlassAfter(3_000, "- / Is -");
    }

    @Test
    void twoOwnersOfOneKeyAreAProblemAndTheSecondWaits() {
        Registration first = claim();
        Values other = rig.gateway.client("bundle other").values();
        other.claim(Set.of("relay"), ChangeRequest::accept);
        assertHas("bundle other: 'relay' belongs to bundle plc already", rig.problems());
        assertThrows(IllegalArgumentException.class, () -> other.remove("relay"));
        other.accept(Map.of("relay", ""), null);
        assertGlassAfter(100, "off / Is off");
        first.close();
        assertGlassAfter(100, "- / Is -");
        assertEquals("", rig.problems());
        other.set("relay", "on", null);
        rig.press("select select");
        assertGlassAfter(100, ">off / Is off");
    }

    @Test
    void aRefusedOrRetainedMessageDoesNotUncoverABuiltInValue() {
        rig.gateway.values.addBuiltIn(source("relay", Map.of("relay", "builtin")));
        rig.values.accept(Map.of("relay", "70"), Duration.ofMinutes(1), Values.Option.AGE_UNKNOWN);
        assertGlassAfter(2_000, "- / Is -");
        rig.set("relay", "70");
        rig.values.discard("relay");
        assertGlassAfter(2_000, "- / Is -");
    }

    @Test
    void whatABundleSetGoesWhenItStops() {
        List<Reading> heard = new ArrayList<>();
        claim();
        bundle.values().watch("other", heard::add);
        bundle.values().set("mine", "1", null);
        rig.set("theirs", "1");
        bundle.content().text(null, List.of("Text"), null);
        rig.content.alert(null, "Both", null);
        bundle.content().alert(null, "Both", null);
        Registration one = bundle.content().raise(null, "One", null);
        bundle.content().alert(null, "Two", null);
        one.close();
        assertGlassAfter(100, "Two / +1");

        bundle.close();
        bundle.values().set("late", "1", null);
        rig.set("other", "1");
        rig.set("relay", "on");
        assertGlassAfter(100, "Both");
        rig.press("select");
        assertGlassAfter(100, "on / Is on");
        assertEquals(Set.of("theirs", "other", "relay"), rig.values.all().keySet());
        assertEquals(1, heard.size());
    }

    @Test
    void aKeyAndAConditionAreWatchedWithNoDisplay() {
        rig.delete("front");
        List<String> heard = new ArrayList<>();
        answers.put("limit", "80");
        rig.gateway.values.addSource(source("limit", answers));
        bundle.values().watch("t", reading -> heard.add(reading.state() + " " + reading.text()));
        Registration hot = bundle.values().watchCondition("t > limit", holds -> heard.add("hot " + holds.orElse(null)));
        for (String reading : List.of("70", "90", "91")) {
            rig.clock.advance(100);
            rig.values.set("t", reading, Duration.ofSeconds(5));
        }
        rig.clock.advance(6_000);
        assertEquals(
                List.of(
                        "MISSING null",
                        "hot null",
                        "CURRENT 70",
                        "hot false",
                        "CURRENT 90",
                        "hot true",
                        "CURRENT 91",
                        "STALE 91",
                        "hot null"),
                heard);
        assertEquals("the test", bundle.values().get("t").owner());
        assertEquals(Optional.of("80"), bundle.values().get("limit").current());
        hot.close();
        assertEquals(Reading.State.MISSING, bundle.values().get("limit").state());
        assertHas(
                "column",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> bundle.values().watchCondition("t >", holds -> {}))
                        .getMessage());
    }

    @Test
    void noNewsIsNotAllClear() {
        rig.screen("s", "row.1=N {count(plc.alarms)}");
        assertEquals("N -", rig.words());
        Map<String, String> steps = new LinkedHashMap<>();
        steps.put("{'alarms': ['a']}", "N 1");
        steps.put("{'alarms': []}", "N 0");
        steps.put("offline", "N -");
        steps.put("{'alarms': [], '_lifetime': 5}", "N 0");
        steps.forEach((payload, words) -> {
            rig.send("plc", payload);
            assertEquals(words, rig.words(), payload);
        });
        assertGlassAfter(5_100, "N -");
        rig.send("plc", "{'alarms': []}");
        rig.values.discard("plc");
        assertGlassAfter(100, "N -");
    }

    @Test
    void aFilterIsTriedOnEveryItem() {
        rig.screen("s", "row.1=Home");
        rig.screen("alarm", "priority=1", "row.1={each l} {if .a and .b and .c and .d} {.a}");
        IntStream.range(0, 2_000)
                .forEach(item -> rig.values.accept(
                        Map.of("l." + item, "{\"a\":7,\"b\":1,\"c\":1,\"d\":0}"), null, Values.Option.FIELDS_ONLY));
        assertGlassAfter(100, "Home");
        rig.set("l.1999.d", "1");
        assertEquals("7", rig.words());
    }

    @Test
    void aStripHasItsOwnLifetime() {
        rig.display("front", "module=MONO");
        rig.care("shift=off");
        rig.screen("s", "row.1=Home", "lifetime=1s");
        rig.screen("strip", "strip=true", "row.1={t}", "lifetime=5s");
        Frame dash = rig.mono.frame;
        rig.set("t", "21");
        rig.clock.advance(4_900);
        assertNotEquals(dash, rig.mono.frame);
        rig.clock.advance(200);
        assertEquals(dash, rig.mono.frame);
    }

    @Test
    void aScreenOfOnlyAConditionDarkensThePanel() {
        rig.screen("night", "when=night", "priority=1");
        rig.set("night", "on");
        assertEquals("dark", rig.letters.text());
        rig.set("night", "off");
        assertEquals("- / Is -", rig.words());
    }

    @Test
    void aDeviceThatIsOfflineTakesNoChange() {
        rig.screen("s", "row.1={switch p.run}", "row.2=Is {p.run}");
        rig.send("p", "{'run': 'OFF'}");
        rig.send("p", "offline");
        rig.press("select select");
        assertGlassAfter(100, "Not sent");
        rig.send("p", "{'other': 1, '_lifetime': 9}");
        rig.clock.advance(3_000);
        rig.press("select");
        assertGlassAfter(100, ">true / Is true");
        assertGlassAfter(6_000, ">- / Is -");
    }

    @Test
    void aKeyThatABuiltInSourceKnowsNothingOfIsNobodys() {
        rig.gateway.values.addBuiltIn(source("rel*", answers));
        rig.press("select select");
        assertGlassAfter(100, ">true / Is true");
    }

    @Test
    void askingASourceForWhatItHasEndsAtOnce() {
        answers.put("relay", "21.0");
        rig.gateway.values.addSource(source("relay", answers));
        rig.screen("s", "row.1={number relay 0..30}");
        assertGlassAfter(300, "21");
        rig.press("select select next previous select");
        assertGlassAfter(300, ">21");
    }

    @Test
    void anEmptyListIsNoAllClearOnceALaterItemIsStale() {
        rig.screen("s", "row.1=N {count(z)}");
        rig.send("z", "[]");
        rig.values.set("z.0", "fire", Duration.ofSeconds(1));
        assertGlassAfter(1_100, "N -");
    }
}
