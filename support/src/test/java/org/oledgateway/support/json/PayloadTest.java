package org.oledgateway.support.json;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayloadTest {
    /** The second, third and fourth are valid UTF-8. */
    @ParameterizedTest
    @CsvSource({
        "08e8d2c6f7b733120f0a0474656d701802200965cdcc3c411800, a Sparkplug B payload",
        "120a0a0474656d7020035015 1801, a Sparkplug B payload",
        "120a0a0474656d7020035015, a Sparkplug B or Kura protobuf payload",
        "c2b8020a0a0474656d7010033015, a Kura protobuf payload",
        "08e8d2c6f7b733cab802026869, a Kura protobuf payload",
        "1f8b0800000000000000, compressed with gzip"
    })
    void protobufIsRefusedByName(String hex, String name) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        String reason = assertThrows(IllegalArgumentException.class, () -> Payload.text(bytes))
                .getMessage();
        assertTrue(reason.startsWith("it is " + name), reason);
    }

    @Test
    void anyBytesAreTextOrAreRefusedAndNoTextPassesForProtobuf() {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            byte[] bytes = new byte[1 + random.nextInt(12)];
            random.nextBytes(bytes);
            bytes[0] = (byte) (0x08 + 10 * random.nextInt(2));
            assertDoesNotThrow(() -> Protobuf.formatOf(bytes));
            String text = random.ints(bytes.length, '!', '~')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            assertEquals(text, Payload.text(text.getBytes(StandardCharsets.UTF_8)));
        }
    }
}
