package org.oledgateway.support.memory;

/** Estimates the heap that text takes. Every limit on memory counts with it. */
public final class HeapBytes {
    /** An entry of a map takes about this much beside its characters, for its node and the headers of its strings. */
    public static final int ENTRY = 100;

    private HeapBytes() {}

    /** Java stores one byte a character if all of a string is Latin-1, and otherwise two. */
    public static int of(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return 2 * text.length();
            }
        }
        return text.length();
    }

    public static int ofEntry(String key, String value) {
        return ENTRY + of(key) + of(value);
    }
}
