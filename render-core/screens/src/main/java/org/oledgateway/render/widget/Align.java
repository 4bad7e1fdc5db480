package org.oledgateway.render.widget;

/** Where text that is narrower than its place stands in it. */
public enum Align {
    LEFT,
    CENTRE,
    RIGHT;

    int indent(int spare) {
        return this == LEFT ? 0 : this == CENTRE ? spare / 2 : spare;
    }
}
