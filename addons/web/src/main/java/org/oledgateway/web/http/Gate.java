package org.oledgateway.web.http;

import jakarta.servlet.http.HttpServletRequest;

/** Decides on a request before any of its body is read. */
public interface Gate {
    /**
     * Throws a {@link Refusal} unless the request may go on.
     *
     * @param api false for the page's files, which hold nothing of the gateway's
     */
    void admit(HttpServletRequest request, boolean api);
}
