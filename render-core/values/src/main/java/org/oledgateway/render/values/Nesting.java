package org.oledgateway.render.values;

/**
 * Where in a JSON payload a value stood. This tells {@code boiler.flow} as a field of {@code boiler}, which goes when
 * {@code boiler} becomes plain text, from a {@code boiler.flow} that was set by itself, which stays.
 *
 * @param objects has bit N set if the first N parts of the value's key named an object that held it
 * @param arrays the same for arrays
 */
record Nesting(long objects, long arrays) {
    static final Nesting NONE = new Nesting(0, 0);

    Nesting inObject(String key) {
        return new Nesting(objects | bit(key), arrays);
    }

    Nesting inArray(String key) {
        return new Nesting(objects, arrays | bit(key));
    }

    /** Whether an object or array under the key {@code outer} held the value. */
    boolean isIn(String outer) {
        return ((objects | arrays) & bit(outer)) != 0;
    }

    boolean isInArray(String outer) {
        return (arrays & bit(outer)) != 0;
    }

    private static long bit(String key) {
        int parts = key.isEmpty() ? 0 : 1;
        for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
            parts++;
        }
        return 1L << Math.min(parts, Long.SIZE - 1);
    }
}
