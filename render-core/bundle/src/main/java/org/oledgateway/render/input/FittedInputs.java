package org.oledgateway.render.input;

/** The kinds of input that are configured for a display. */
public record FittedInputs(boolean touch, boolean keys) {
    public static final FittedInputs NONE = new FittedInputs(false, false);
}
