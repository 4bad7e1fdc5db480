package org.oledgateway.support.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class HeapBytesTest {
    @Test
    void oneCharacterBeyondLatin1DoublesItsOwnStringAlone() {
        assertEquals(HeapBytes.ENTRY + 4 + 5, HeapBytes.ofEntry("room", "21 °C"));
        assertEquals(HeapBytes.ENTRY + 4 + 2 * 4, HeapBytes.ofEntry("cost", "21 €"));
    }
}
