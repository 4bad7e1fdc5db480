package org.oledgateway.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The live page's files, from inside the bundle. */
final class PageFiles {
    private static final Pattern NAME = Pattern.compile("[a-z-]+\\.([a-z]+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "svg", "image/svg+xml");

    private PageFiles() {}

    static Routes routes() {
        var routes = new Routes();
        routes.quick("GET ", request -> read("index.html"));
        routes.quick("GET *", request -> read(request.name()));
        return routes;
    }

    private static Reply read(String name) throws IOException {
        Matcher form = NAME.matcher(name);
        String type = form.matches() ? TYPES.get(form.group(1)) : null;
        if (type != null) {
            try (InputStream file = PageFiles.class.getResourceAsStream("/page/" + name)) {
                if (file != null) {
                    return Reply.of(type, file.readAllBytes());
                }
            }
        }
        throw Refusal.notFound("file", name);
    }
}
