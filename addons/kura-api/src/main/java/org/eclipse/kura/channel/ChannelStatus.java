package org.eclipse.kura.channel;

import org.jspecify.annotations.Nullable;

/** What a driver says of one read or write. */
public class ChannelStatus {
    private final ChannelFlag flag;
    private final @Nullable String message;
    private final @Nullable Exception cause;

    public ChannelStatus(ChannelFlag flag, @Nullable String message, @Nullable Exception cause) {
        this.flag = flag;
        this.message = message;
        this.cause = cause;
    }

    public ChannelFlag getChannelFlag() {
        return flag;
    }

    public @Nullable String getExceptionMessage() {
        return message;
    }

    public @Nullable Exception getException() {
        return cause;
    }
}
