package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.call;
import static org.oledgateway.kura.packages.Kura.until;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Takes a PIN, a kept setting and a site's own words through Kura's forms and snapshots. */
class SettingsIT extends Deployed {
    private void enterThePin010() {
        press("select");
        untilTextHas("PIN");
        press("select", "next", "select", "select");
    }

    @Test
    void aPinFromTheFormOutlastsARestart() throws Exception {
        add("oled.screen", "setup", Map.of());
        fillIn("setup", Map.of("menu", "true", "row.1", "Old", "pin", "010"));
        fillIn("setup", Map.of("row.1", "Inside"));
        restart();
        until(HELLO, kura::text);

        enterThePin010();
        untilTextHas("Inside");
        until(true, () -> kura.listed().contains("setup"));
    }

    @Test
    void aPinThatTheGatewaySavesIsEncryptedOnce() throws Exception {
        Object store = kura.service("org.oledgateway.control.ConfigurationStore");
        String encrypted = CryptoStandIn.encrypt("010");
        for (String pin : new String[] {"010", encrypted}) {
            call(
                    store,
                    "save",
                    "oled.screen",
                    "setup",
                    Map.of("menu", "true", "row.1", "Inside", "pin", pin),
                    pin.equals(encrypted) ? kura.configuration.servicePid("oled.screen-setup") : null);
            assertEquals(encrypted, kura.snapshot.get("oled.screen-setup").get("pin"));
        }
        restart();
        until(HELLO, kura::text);

        enterThePin010();
        untilTextHas("Inside");
    }

    @Test
    void aKeptSettingAndOwnWordsOutlastARestart() throws Exception {
        add("oled.value", "limit", Map.of());
        fillIn("limit", Map.of("default", "7", "keep", "true"));
        fillIn("oled.care", Map.of("words", "yes=Igen, no=Nem"));
        fillIn("greeting", Map.of("row.1", "{number limit 0..9}", "row.2", "{confirm go Go}"));
        untilTextHas("7");
        press("select", "select", "next", "select");
        until(true, () -> kura.shell("oled:values").matches("(?s).*limit\\W+8.*"));
        restart();

        untilTextHas("8");
        press("select", "next", "select");
        untilTextHas("Nem");
        until(true, () -> kura.listed().contains("limit"));
    }
}
