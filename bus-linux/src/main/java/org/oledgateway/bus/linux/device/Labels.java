package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import org.oledgateway.support.settings.Texts;

/** The 32-byte names in the GPIO structures. */
final class Labels {
    private static final int SIZE = 32;

    private Labels() {}

    static String get(ByteBuffer memory, int at) {
        byte[] bytes = new byte[SIZE];
        memory.get(at, bytes);
        return Texts.oneLine(new String(bytes, StandardCharsets.UTF_8).split("\0", 2)[0]);
    }

    /** Into zeroed memory. A long name is cut between two characters. */
    static void put(ByteBuffer memory, int at, String name) {
        StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(name), memory.slice(at, SIZE - 1), true);
    }
}
