package org.oledgateway.support.json;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows the binary payloads of Sparkplug B and of Kura by their outermost fields. */
final class Protobuf {
    private static final int METRIC_OR_POSITION = 2;
    private static final int SEQUENCE = 3;
    private static final int KURA_METRIC = 5000;
    private static final int KURA_BODY = 5001;

    /** The fields that such a message can begin with. No text begins with their bytes. */
    private static final Set<Long> FIRST_TAGS = Set.of(0x08L, 0x12L, 0x18L, KURA_METRIC << 3 | 2L, KURA_BODY << 3 | 2L);

    private Protobuf() {}

    /** What to call the message; null if it is none of these. */
    static @Nullable String formatOf(byte[] bytes) {
        if (bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            return "compressed with gzip, as a Kura protobuf payload is by default";
        }
        Set<Integer> fields = fields(ByteBuffer.wrap(bytes));
        if (fields.isEmpty()) {
            return null;
        }
        if (fields.contains(KURA_METRIC) || fields.contains(KURA_BODY)) {
            return "a Kura protobuf payload";
        }
        return fields.contains(SEQUENCE) && fields.contains(METRIC_OR_POSITION)
                ? "a Sparkplug B payload"
                : "a Sparkplug B or Kura protobuf payload";
    }

    /** Empty unless the bytes are whole fields, each a number or a string of bytes. */
    private static Set<Integer> fields(ByteBuffer bytes) {
        Set<Integer> fields = new HashSet<>();
        while (bytes.hasRemaining()) {
            long tag = varint(bytes);
            if (tag < 0 || (fields.isEmpty() && !FIRST_TAGS.contains(tag))) {
                return Set.of();
            }
            long value = varint(bytes);
            long length = (tag & 7) == 0 ? 0 : (tag & 7) == 2 ? value : -1;
            if (value < 0 || length < 0 || length > bytes.remaining()) {
                return Set.of();
            }
            bytes.position(bytes.position() + (int) length);
            fields.add((int) (tag >> 3));
        }
        return fields;
    }

    /** Negative if it is cut short. */
    private static long varint(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; bytes.hasRemaining() && shift < Long.SIZE; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value & Long.MAX_VALUE;
            }
        }
        return -1;
    }
}
