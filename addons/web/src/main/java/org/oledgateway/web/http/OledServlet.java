package org.oledgateway.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Serves the page under {@code /oled/}, the API under {@code /oled/api/}, and {@code /oled/metrics}. */
@SuppressWarnings("serial") // a servlet on the whiteboard is never serialized
public final class OledServlet extends HttpServlet {
    public static final String PAGE = "/oled/";
    private static final String API = PAGE + "api/";
    private static final String METRICS = PAGE + "metrics";
    private static final int MOST_UPLOADS = 32;

    private final Gate gate;
    private final Routes api;
    private final Routes metrics = new Routes();
    private final Routes files = PageFiles.routes();
    private final EvictingSet<Exchange> uploads = new EvictingSet<>(MOST_UPLOADS);

    public OledServlet(Gate gate, Routes api, Routes.Handler metrics) {
        this.metrics.quick("GET ", metrics);
        this.gate = gate;
        this.api = api;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        new Exchange(request, response, uploads).start(() -> admit(request));
    }

    /** The path is taken as it was sent, so the gate and the routes cannot read it in two ways. */
    private Routes.Call admit(HttpServletRequest request) {
        String context = request.getContextPath();
        String uri = request.getRequestURI();
        String path = uri.startsWith(context) ? uri.substring(context.length()) : "";
        gate.admit(request, path.startsWith(API) || path.equals(METRICS));
        if (path.equals(METRICS)) {
            return metrics.find(request.getMethod(), "", null);
        }
        if (path.startsWith(API)) {
            return api.find(request.getMethod(), path.substring(API.length()), request.getQueryString());
        }
        if (path.startsWith(PAGE)) {
            return files.find(request.getMethod(), path.substring(PAGE.length()), null);
        }
        if (path.equals("/") || PAGE.equals(path + "/")) {
            return body -> Reply.redirect(context + PAGE);
        }
        throw new Refusal(404, "there is nothing here; the live page is at " + context + PAGE);
    }
}
