package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.Link;

/** What goes through a link is pending, and what cannot leave is never sent. */
class LinksTest extends RigTest {
    private final List<ChangeRequest> requests = new ArrayList<>();
    private Link link;

    @BeforeEach
    void connect() {
        rig.display("front", "module=LETTERS");
        link = rig.values.link("bridge", requests::add);
        link.setConnected(true);
    }

    private void assertGlassAfter(long millis, String words) {
        rig.clock.advance(millis);
        assertEquals(words, rig.words());
    }

    @Test
    void aButtonIsPendingUntilItsCommandHasArrived() {
        rig.screen("s", "row.1={button gate.a Open}");
        link.route(Set.of("gate.*"), null);
        rig.press("select select select");
        assertGlassAfter(100, ">Open? <");
        assertEquals(
                List.of(true), requests.stream().map(ChangeRequest::isPress).toList());
        requests.get(0).accept();
        assertGlassAfter(6_000, "> Open <");
        link.setConnected(false);
        rig.press("select");
        assertGlassAfter(100, "Not sent");
        assertEquals(
                List.of(1, 1), List.of(requests.size(), rig.devices.events().size()));
    }

    @Test
    void anOwnerThatCannotSendPreventsTheEvent() {
        rig.screen("s", "row.1={switch k}");
        Link failing = rig.values.link("other", request -> request.notSent(""));
        failing.setConnected(true);
        failing.route(Set.of("k"), null);
        rig.set("k", "off");
        rig.press("select select");
        assertGlassAfter(100, "Not sent");
        assertEquals(List.of(), rig.devices.events());
    }

    @Test
    void aLinksOtherValuesAreChangedAtOnceOrWaitToBeConfirmed() {
        rig.screen("s", "row.1={switch k}", "row.2=Is {k}");
        link.values().set("k", "off", null);
        rig.press("select select");
        assertGlassAfter(100, ">on / Is on");
        link.setConnected(false);
        rig.press("select");
        assertGlassAfter(100, "Not sent");
        link.setConnected(true);
        link.route(Set.of(), Duration.ofSeconds(9));
        rig.clock.advance(3_000);
        rig.press("select");
        assertGlassAfter(8_900, ">off? / Is on");
        assertGlassAfter(200, "Not / changed");
        assertEquals(
                List.of(0, 2), List.of(requests.size(), rig.devices.events().size()));
        link.close();
        assertGlassAfter(3_000, ">- / Is -");
    }
}
