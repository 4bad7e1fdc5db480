package org.oledgateway.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedactionTest {
    private final Redaction redaction = new Redaction();

    @ParameterizedTest
    @CsvSource({
        "oled.mqtt,password,true",
        "oled.mqtt,pasword,true",
        "oled.web,Token,true",
        "oled.screen,pin,true",
        "oled.screen,priority,false",
        "oled.ssd130x,com.pins,false",
        "oled.mqtt,username,false"
    })
    void secretsAreKnownByTheirKeys(String pid, String key, boolean secret) {
        assertEquals(secret ? Redaction.HIDDEN : "0210", redaction.value(pid, key, "0210"));
    }

    @Test
    void theyAreAlsoTakenOutOfProblemsAddressesAndQrCodes() {
        redaction.value("oled.screen", "pin", "12a");
        redaction.value("oled.web", "token", "sesame-open");
        assertEquals(
                "pin = (hidden); x(hidden) tcp://(hidden)@host/a WIFI:S:Hall;P:(hidden);; 12a",
                redaction.text("pin = '12a'; xsesame-open tcp://me:p@ss@host/a WIFI:S:Hall;P:a\\;b c;; 12a"));
    }
}
