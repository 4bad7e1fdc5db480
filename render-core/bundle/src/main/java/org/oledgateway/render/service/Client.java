package org.oledgateway.render.service;

import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.render.values.Sender;

/** The services of one bundle. What it has set or put up through them ends when it is closed. */
public final class Client {
    private final Sender sender;
    private final ContentService content;

    Client(Sender sender, ContentService content) {
        this.sender = sender;
        this.content = content;
    }

    public Values values() {
        return sender.values();
    }

    public Content content() {
        return content;
    }

    public void close() {
        sender.close();
        content.close();
    }
}
