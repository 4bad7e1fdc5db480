package org.oledgateway.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedactionTest {
    private final Redaction redaction =
            new Redaction(Map.of("oled.x", Set.of("password", "pin", "broker", "com.pins", "row.1")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            com.pins | alternating              | com.pins = alternating
            row.17   | Flow                     | row.17 = Flow
            password | sesame                   | password = (hidden)
            psasword | sesame                   | # an unknown key
            broker   | tcp://u:ses/a me@host:1  | broker = tcp://(hidden)@host:1
            broker   | u:sesame@host            | broker = (hidden)@host
            broker   | ws://host/mqtt?t=sesame  | broker = ws://host/mqtt?(hidden)
            row.1    | Setuppin = 7396          | row.1 = Setuppin = (hidden)
            row.1    | {qr WIFI:S:N;p:a\\;b c;;} | row.1 = {qr WIFI:S:N;p:(hidden);;}
            """)
    void onlyWhatIsKnownToBeNoSecretIsTold(String key, String value, String told) {
        assertEquals(
                told,
                redaction.text(redaction.lines("oled.x", Map.of(key, value)).get(0)));
    }

    @Test
    void aProblemThatQuotesASecretLosesItButOtherWordsStay() {
        redaction.lines("oled.x", Map.of("password", "display"));
        assertEquals("display front: (hidden) is wrong", redaction.text("display front: 'display' is wrong"));
    }
}
