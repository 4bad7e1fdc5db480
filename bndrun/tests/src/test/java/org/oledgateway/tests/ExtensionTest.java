package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Reading;
import org.oledgateway.content.Values;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;
import org.osgi.service.event.EventHandler;

@SuppressWarnings("JdkObsolete") // OSGi takes nothing but a Dictionary
class ExtensionTest extends FrameworkTest {
    @Test
    void theExampleAddsAScreenAValueAndALayerWhileItRuns() throws Exception {
        display("WEH000802A");
        bundle("example").start();
        until("its screen and value are up", () -> front().text().get(0).equals("Tank 73%"));

        shell("oled:swap front WEO012864G");
        shell("oled:pattern off");
        until("its layer is lit", () -> front().glass().level(127, 63) == 1);
        until("its layer blinks", () -> front().glass().level(127, 63) == 0);

        bundle("example").stop();
        assertFalse(shell("oled:screens").contains("tank"));
    }

    @Test
    void theExampleOwnsASettingThatOutlastsItsRestart() throws Exception {
        display("WEH000802A");
        Values values = service(Values.class);
        bundle("example").start();
        until("its screen is up", () -> front().text().get(0).equals("Tank 73%"));
        until("its setting is there", () -> values.all().containsKey("tank.limit"));
        assertTrue(shell("oled:set tank.limit 100").contains("belongs to bundle org.oledgateway.example"));
        press("select select next next select");
        until("it has accepted", () -> "90".equals(values.get("tank.limit").text()));
        press("select next select");
        until("it has refused", () -> String.join(" ", front().text()).contains("Spills"));

        bundle("example").stop();
        assertEquals(Reading.State.MISSING, values.get("tank.limit").state());
        bundle("example").start();
        until(
                "it has read what it stored",
                () -> "90".equals(values.get("tank.limit").text()));
        shell("oled:clear");
        bundle("example").stop();
    }

    private void press(String keys) throws Exception {
        for (String key : keys.split(" ", -1)) {
            shell("oled:key " + key);
        }
    }

    @Test
    void valuesComeAsEvents() throws Exception {
        display("WEH000802A");
        configure("oled.screen", "level", Map.of("row.1", "{level}"));
        service(EventAdmin.class).postEvent(new Event("org/oledgateway/value", Map.of("key", "level", "value", 42)));

        until("the value is up", () -> front().text().get(0).strip().equals("42"));
    }

    @Test
    void aButtonPostsAnEvent() throws Exception {
        List<Event> events = new CopyOnWriteArrayList<>();
        context.registerService(
                EventHandler.class, events::add, new Hashtable<>(Map.of("event.topics", "org/oledgateway/button")));
        display("WEP012864Q");
        configure("oled.gt911", "front", Map.of("display", "front", "bus", "sim"));
        configure("oled.screen", "pump", Map.of("row.1", "{button pump} Pump"));
        until("touch is online", () -> shell("oled:status").matches("(?s).*touch +GT911 +online.*"));
        until("the screen is up", () -> shell("oled:screens").matches("(?s).*pump .* front.*"));

        shell("oled:sim front press 64 32");
        until("the press is seen", () -> shell("oled:touches").contains("down 64 32"));
        shell("oled:sim front release");

        until("the event has come", () -> !events.isEmpty());
        assertEquals("pump", events.get(0).getProperty("button"));
    }
}
