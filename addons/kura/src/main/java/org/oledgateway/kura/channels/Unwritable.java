package org.oledgateway.kura.channels;

import org.oledgateway.support.settings.Texts;

/** A change that an asset cannot be asked to write. The message is for the status. */
public final class Unwritable extends IllegalArgumentException {
    public static final String READ_ONLY = "read only";

    private static final long serialVersionUID = 1;

    private final String brief;

    public Unwritable(String brief, String message) {
        super(message);
        this.brief = brief;
    }

    public static Unwritable noAsset(String name) {
        return new Unwritable("no asset", "there is no asset " + Texts.quote(name));
    }

    public static Unwritable noChannel(String asset, String key) {
        return new Unwritable("no channel", Texts.quote(asset) + " has no channel for " + Texts.quote(key));
    }

    /** The reason in a word or two, for the glass. */
    public String brief() {
        return brief;
    }
}
