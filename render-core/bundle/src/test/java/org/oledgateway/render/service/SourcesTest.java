package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.content.ValueSource;

class SourcesTest {
    private final Map<String, String> answers = new HashMap<>(Map.of("a", "1"));
    private Rig rig;
    private int reads;

    /** Its {@code equals} changes with its answers. */
    private record Table(Map<String, String> answers, Runnable onRead) implements ValueSource {
        @Override
        public Set<String> keys() {
            return answers.keySet();
        }

        @Override
        public String read(String key) {
            onRead.run();
            return answers.get(key);
        }
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        rig = new Rig(folder);
        rig.care("shift=off");
        rig.display("front", "module=LETTERS");
    }

    @Test
    void anExpiredValueIsADashUntilItIsRemoved() {
        rig.gateway.values.addSource(new Table(answers, () -> {}));
        rig.screen("s", "row.1=A {a}");
        rig.values.set("a", "9", Duration.ofSeconds(5));
        assertGlassAfter(4_000, "A 9");
        assertGlassAfter(1_100, "A -");
        assertEquals(Map.of(), rig.values.all());
        rig.values.remove("a");
        assertGlassAfter(100, "A 1");
    }

    @Test
    void aSourceThatHasChangedIsStillRemoved() {
        var source = new Table(answers, () -> {});
        rig.gateway.values.addSource(source);
        rig.screen("s", "row.1=A {a}");
        answers.put("a", "2");
        assertGlassAfter(1_100, "A 2");
        rig.gateway.values.removeSource(source);
        assertGlassAfter(100, "A -");
    }

    @Test
    void eachReadHasItsOwnDeadline() {
        List.of("b", "c", "d", "e", "f").forEach(key -> answers.put(key, "1"));
        rig.gateway.values.addSource(new Table(answers, () -> {
            if (++reads <= 6) {
                rig.clock.advance(400);
            }
        }));
        rig.screen("s", "row.1={a}{b}{c}{d}{e}{f}");
        assertGlassAfter(5_000, "111111");
        assertEquals("", rig.problems());
    }

    @Test
    void theSameAnswerRenewsAValueThatWasTooOld() {
        rig.gateway.values.addSource(new Table(answers, () -> {}));
        rig.screen("s", "row.1=A {a}", "lifetime=400ms");
        assertGlassAfter(700, "A -");
        assertGlassAfter(500, "A 1");
    }

    @Test
    void aSourcesKeysAreItemsToo() {
        rig.screen("s", "row.1=N {count(probe)}");
        answers.putAll(Map.of("probe.in", "20", "probe.out", "4"));
        rig.gateway.values.addSource(new Table(answers, () -> {}));
        assertGlassAfter(500, "N 2");
        answers.remove("probe.in");
        assertGlassAfter(1_000, "N 1");
    }

    @Test
    void aClockAndTheSourcesBesideItShareOneFrameASecond() {
        rig.gateway.values.addSource(new Table(answers, () -> answers.put("a", Integer.toString(++reads))));
        rig.screen("s", "row.1={a}", "row.2={clock ss}");
        rig.clock.advance(2_500);
        int before = rig.letters.shows;
        rig.clock.advance(10_000);
        assertEquals(10, rig.letters.shows - before);
    }

    private void assertGlassAfter(long millis, String line) {
        rig.clock.advance(millis);
        assertEquals(line, rig.letters.text().substring(0, 8).strip());
    }
}
