package org.eclipse.kura.channel;

/** How a read or a write went. */
public enum ChannelFlag {
    FAILURE,
    SUCCESS
}
