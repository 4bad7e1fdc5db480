package org.oledgateway.web.http;

import org.oledgateway.support.settings.Texts;

/** A request that is not served, with the status and the one line that say why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Reply reply;

    public Refusal(int status, String reason) {
        this(Reply.line(status, reason));
    }

    public Refusal(Reply reply) {
        super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.reply = reply;
    }

    public static Refusal notFound(String kind, String name) {
        return new Refusal(404, "there is no " + kind + " " + Texts.quote(name));
    }

    static Refusal busy(String reason) {
        return new Refusal(Reply.line(429, reason).with("Retry-After", "1"));
    }

    Reply reply() {
        return reply;
    }
}
