package org.oledgateway.launcher;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a bundle is for, told by its file's name. Bundles start in this order and stop in reverse, so the render bundle
 * switches all panels off together before any driver goes.
 */
enum Role {
    BASE(1, ""),
    LINE_SHELL(1, "gogo\\.shell"),
    RENDER(1, "oledgateway\\.render"),
    FOLDER(1, "oledgateway\\.files"),
    STARTUP(1, "oledgateway\\.standalone"),
    WEB(2, "oledgateway\\.web|felix\\.http|^commons-"),
    TERMINAL(3, "jline");

    private final int startLevel;
    private final Pattern names;

    Role(int startLevel, String names) {
        this.startLevel = startLevel;
        this.names = Pattern.compile(names);
    }

    static Role of(String file) {
        return Stream.of(values())
                .skip(1)
                .filter(role -> role.names.matcher(file).find())
                .findFirst()
                .orElse(BASE);
    }

    /** The standalone bundle raises the level once the devices have had their first try. */
    int startLevel() {
        return startLevel;
    }
}
