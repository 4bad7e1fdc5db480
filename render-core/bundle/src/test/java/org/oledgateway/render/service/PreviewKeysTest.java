package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Content;
import org.oledgateway.display.Cells;
import org.oledgateway.input.Key;

/** Keys on a screen that is not saved. */
class PreviewKeysTest extends RigTest {
    private static final Map<String, String> MENU =
            Map.of("menu", "true", "pin", "123", "row.1", "N | {number n 0..9}", "row.2", "{menu more More}");

    private String after(String keys) {
        List<Key> pressed = Stream.of(keys.split(" ", -1)).map(Key::of).toList();
        var draft = new Content.Draft(MENU, Map.of("n", "4"), 0, null, pressed);
        return String.join(
                "|",
                ((Cells) rig.content
                                .preview(draft, List.of(FakePanel.CHARACTERS))
                                .frames()
                                .get(0))
                        .lines());
    }

    @Test
    void anEditShowsInThePreviewAlone() {
        assertEquals("N     ▶4|[More →]", after("select"));
        assertEquals("   N    | ◀ 5  ▶ ", after("select select next"));
        assertEquals("N     ▶5|[More →]", after("select select next select"));
        assertEquals("N     ▶4|[More →]", after("select select next back"));
        assertEquals(List.of(Map.of(), List.of()), List.of(rig.values.all(), rig.devices.events()));
    }

    @Test
    void aMenuLeadsToASavedScreenUnlessThatIsLocked() {
        rig.screen("more", "menu=true", "row.1=Secret");
        assertEquals("Secret  |        ", after("select next select"));
        rig.screen("more", "menu=true", "pin=777", "row.1=Secret");
        assertEquals("N      4|▶More →◀", after("select next select"));
    }
}
