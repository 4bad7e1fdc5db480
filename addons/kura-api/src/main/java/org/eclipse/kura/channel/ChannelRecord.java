package org.eclipse.kura.channel;

import org.eclipse.kura.type.TypedValue;
import org.jspecify.annotations.Nullable;

/** One read or write of a channel. */
public class ChannelRecord {
    private final String channel;
    private final TypedValue<?> value;
    private @Nullable ChannelStatus status;

    private ChannelRecord(String channel, TypedValue<?> value) {
        this.channel = channel;
        this.value = value;
    }

    public static ChannelRecord createWriteRecord(String channel, TypedValue<?> value) {
        return new ChannelRecord(channel, value);
    }

    public String getChannelName() {
        return channel;
    }

    public @Nullable TypedValue<?> getValue() {
        return value;
    }

    public @Nullable ChannelStatus getChannelStatus() {
        return status;
    }

    public void setChannelStatus(ChannelStatus status) {
        this.status = status;
    }
}
