package org.oledgateway.render.values;

import java.util.Set;

/** Whoever answers for some keys. A change to one of them is a request, and only the owner's report makes it true. */
sealed interface Owner permits Source, Claim, OwnSetting {
    /** Of several that name a key, the first rank has it. */
    enum Rank {
        /** An {@code oled.value} or a claim. Nobody else can report its keys. */
        EXCLUSIVE,
        /** Another bundle's source. A value that is set takes its place. */
        SOURCE,
        /** A source that every gateway has. Any other takes its place. */
        BUILT_IN
    }

    String name();

    Rank rank();

    /** Its keys, and beginnings of keys with {@code *} after them. */
    Set<String> patterns();

    /** Whether this sender's reports are its own. */
    default boolean reportsAs(Sender sender) {
        return false;
    }

    /** It owns nothing any more. */
    void dismiss();
}
