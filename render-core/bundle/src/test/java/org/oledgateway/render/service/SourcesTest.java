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
import org.oledgateway.render.values.ImmediateSource;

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
    void anExpiredValueHidesItsSourceNoLonger() {
        rig.gateway.sources.add(new Table(answers, () -> {}));
        rig.screen("s", "row.1=A {a}");
        rig.gateway.values.set("a", "9", Duration.ofSeconds(5));
        assertGlassAfter(4_000, "A 9");
        assertGlassAfter(1_100, "A 1");
        assertEquals(Map.of("a", "1"), rig.gateway.values.all());
    }

    @Test
    void aSourceThatHasChangedIsStillRemoved() {
        var source = new Table(answers, () -> {});
        rig.gateway.sources.add(source);
        rig.screen("s", "row.1=A {a}");
        answers.put("a", "2");
        assertGlassAfter(1_100, "A 2");
        rig.gateway.sources.remove(source);
        assertGlassAfter(100, "A -");
    }

    @Test
    void eachReadHasItsOwnDeadline() {
        List.of("b", "c", "d", "e", "f").forEach(key -> answers.put(key, "1"));
        rig.gateway.sources.add(new Table(answers, () -> {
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
        rig.gateway.sources.add(new Table(answers, () -> {}));
        rig.screen("s", "row.1=A {a}", "lifetime=400ms");
        assertGlassAfter(700, "A -");
        assertGlassAfter(500, "A 1");
    }

    @Test
    void aSourcesKeysAreItemsToo() {
        rig.screen("s", "row.1=N {count(probe)}");
        answers.putAll(Map.of("probe.in", "20", "probe.out", "4"));
        rig.gateway.sources.add(new Table(answers, () -> {}));
        assertGlassAfter(500, "N 2");
        answers.remove("probe.in");
        assertGlassAfter(1_000, "N 1");
    }

    @Test
    void framesReadAnImmediateSourceWhileTheyShowIt() {
        rig.gateway.sources.add(new ImmediateSource() {
            @Override
            public Set<String> keys() {
                return answers.keySet();
            }

            @Override
            public String read(String key) {
                reads++;
                return answers.get(key);
            }
        });
        rig.screen("s", "row.1=A {a}");
        assertGlassAfter(100, "A 1");
        answers.put("a", "2");
        assertGlassAfter(1_100, "A 2");

        rig.screen("s", "row.1=Still");
        reads = 0;
        assertGlassAfter(5_000, "Still");
        assertEquals(0, reads);
    }

    private void assertGlassAfter(long millis, String line) {
        rig.clock.advance(millis);
        assertEquals(line, rig.letters.text().substring(0, 8).strip());
    }
}
