package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.ValueSource;
import org.oledgateway.content.Values;
import org.oledgateway.display.Cells;

/** Whatever is edited, reported, let expire or broken, a plain row shows only what its key's owner has reported. */
class AnyOwnerTest {
    enum Owner {
        FILE,
        SOURCE,
        CLAIM
    }

    @Property(tries = 150, seed = "20261221")
    void aPlainRowShowsOnlyWhatTheOwnerReported(
            @ForAll Owner kind, @ForAll @Size(min = 20, max = 60) List<@IntRange(max = 999) Integer> steps)
            throws IOException {
        try (var scratch = new Scratch()) {
            Rig rig = scratch.rig;
            var device = new Device(rig, kind);
            rig.gateway.values.addBuiltIn(OwnersTest.source("k", Map.of("k", "777")));
            rig.display("front", "module=LETTERS");
            rig.letters.onGlass = frame -> {
                Matcher plain = Pattern.compile("Is (\\S+)")
                        .matcher(frame == null ? "" : String.join(" ", ((Cells) frame).lines()));
                if (plain.find() && !device.reported.contains(plain.group(1))) {
                    device.untrue.add(plain.group(1));
                }
            };
            rig.screen("s", "row.1={number k 0..999}", "row.2=Is {k}", "duration=off");
            device.report(500, null);
            for (int step : steps) {
                act(rig, device, step);
                String listed = rig.values.all().get("k");
                assertTrue(listed == null || device.reported.contains(listed), listed);
                assertEquals(List.of(), device.untrue);
            }
            Statistics.collect(rig.devices.events().isEmpty() ? "no edit" : "edited");
        }
        Statistics.coverage(checker -> checker.check("edited").percentage(share -> share > 50));
    }

    private static void act(Rig rig, Device device, int step) {
        switch (step % 10) {
            case 0, 1, 2 -> {
                if (rig.letters.plugged && rig.status("front").problem() == null) {
                    rig.press("back back select select next select");
                }
            }
            case 3 -> device.report(2 * (step / 10), step % 3 == 0 ? Duration.ofMillis(3L * step + 10) : null);
            case 4 -> device.answer(step / 10 % 3);
            case 5 -> device.broken = step < 300;
            case 6 -> rig.letters.plugged = step > 200;
            case 7 -> {
                // Only a bundle's source gives way to a value that is set, whose setter is then its owner.
                if (device.kind != Owner.SOURCE) {
                    assertThrows(IllegalArgumentException.class, () -> rig.values.accept(Map.of("k", "888"), null));
                }
            }
            default -> rig.clock.advance(step * (step % 2 == 0 ? 1L : 70L));
        }
    }

    /** The key's owner, and all that it has ever reported. */
    private static final class Device implements ValueSource {
        final Owner kind;
        final Set<String> reported = new HashSet<>(Set.of("-"));
        final List<String> untrue = new ArrayList<>();
        final Deque<ChangeRequest> requests = new ArrayDeque<>();
        final Values values;
        String state;
        boolean broken;

        Device(Rig rig, Owner kind) {
            this.kind = kind;
            values = rig.gateway.client("bundle").values();
            switch (kind) {
                case FILE -> rig.gateway.values.addConfigured(this);
                case SOURCE -> rig.gateway.values.addSource(this);
                case CLAIM ->
                    values.claim(keys(), request -> {
                        read("k");
                        requests.add(request);
                    });
            }
        }

        void report(int number, Duration lifetime) {
            state = Integer.toString(number);
            reported.add(state);
            if (kind == Owner.CLAIM) {
                values.set("k", state, lifetime);
            }
        }

        void answer(int how) {
            ChangeRequest request = requests.poll();
            if (request != null && how == 0) {
                reported.add(request.value());
                request.accept();
            } else if (request != null && how == 1) {
                request.refuse("no");
            }
        }

        @Override
        public Set<String> keys() {
            return Set.of("k");
        }

        @Override
        public String read(String key) {
            if (broken) {
                throw new IllegalStateException("broken");
            }
            return state;
        }
    }
}
