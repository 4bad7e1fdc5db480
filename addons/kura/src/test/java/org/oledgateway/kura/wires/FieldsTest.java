package org.oledgateway.kura.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static String text(Number number) {
        return Fields.texts(Records.of(Map.of("n", number)).get(0)).get("n");
    }

    @Test
    void aScaledRegisterShowsTheDecimalThatWasMeant() {
        for (int register = Short.MIN_VALUE; register <= 0xFFFF; register++) {
            String tenths = BigDecimal.valueOf(register, 1).toPlainString();
            assertEquals(tenths, text(register * 0.1));
            assertEquals(tenths, text(register * 0.1f));
            assertEquals(tenths, text((register + 400) * 0.1 - 40));
        }
        assertEquals("0.57", text(57 * 0.01));
        assertEquals("429496729.4", text(4_294_967_294L * 0.1));
    }

    @Test
    void everyDigitOfAnExactNumberStays() {
        for (Number exact : List.<Number>of(
                Long.MAX_VALUE,
                16_777_216f,
                123_456.7f,
                1_000_000.1f,
                1.234567f,
                0.123456789012345,
                1797848867.000123,
                1.23456789012e-15,
                Math.PI)) {
            assertEquals(new BigDecimal(exact.toString()).toPlainString(), text(exact));
        }
    }
}
