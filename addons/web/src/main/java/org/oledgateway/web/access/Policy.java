package org.oledgateway.web.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.oledgateway.web.http.Refusal;
import org.oledgateway.web.http.Reply;

/** What {@code oled.web} allows. */
sealed interface Policy {
    /** Throws a {@link Refusal} unless the client may go on. */
    void admit(RequestSource source, boolean api);

    /** No token is set. */
    record ThisMachine() implements Policy {
        @Override
        public void admit(RequestSource source, boolean api) {
            if (!source.isLocal()) {
                throw new Refusal(403, "only this machine is served: set token in oled.web to serve others");
            }
            if (!source.namesThisMachine() || !source.isSameOrigin()) {
                throw new Refusal(403, "a foreign Host or Origin is refused: use 127.0.0.1, or set token in oled.web");
            }
        }
    }

    /** The configuration is broken and may have been meant to set a token, so the API serves nobody. */
    record Nobody(String reason) implements Policy {
        @Override
        public void admit(RequestSource source, boolean api) {
            if (api) {
                throw new Refusal(503, "nothing is served until oled.web is corrected: " + reason);
            }
        }
    }

    /** This is not a record, because a record's {@code toString} would give the token away. */
    final class Bearer implements Policy {
        private static final String SCHEME = "Bearer ";

        private final byte[] token;

        Bearer(String token) {
            this.token = token.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public void admit(RequestSource source, boolean api) {
            if (api && !accepts(source.header("Authorization").orElse(""))) {
                throw new Refusal(Reply.line(401, "the token is missing or wrong: send Authorization: Bearer TOKEN")
                        .with("WWW-Authenticate", "Bearer realm=\"oled\""));
            }
        }

        /** The comparison's time depends only on the length of its first argument, which the client knows. */
        private boolean accepts(String header) {
            return header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                    && MessageDigest.isEqual(
                            header.substring(SCHEME.length()).strip().getBytes(StandardCharsets.UTF_8), token);
        }
    }
}
