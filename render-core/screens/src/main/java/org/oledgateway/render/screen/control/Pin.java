package org.oledgateway.render.screen.control;

import org.jspecify.annotations.Nullable;

/** The code that locks a screen. It does not give its digits away, not even in an error or a log. */
public final class Pin {
    public static final String KEY = "pin";
    public static final String FORM = "[0-9]{3,8}";

    private final String digits;

    private Pin(String digits) {
        this.digits = digits;
    }

    /** Null for {@code off}. */
    public static @Nullable Pin parse(String text) {
        if (text.equalsIgnoreCase("off")) {
            return null;
        }
        if (!text.matches(FORM)) {
            throw new IllegalArgumentException("pin: expected 3 to 8 digits, or off");
        }
        return new Pin(text);
    }

    public boolean is(String code) {
        return digits.equals(code);
    }

    /** What is shown in place of the locked screen's rows. */
    public Control control() {
        return new PinControl(digits.length());
    }

    /** The entry of a code, before its first digit. */
    public Editor entry() {
        return new PinControl.Entry(digits.length(), "", 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pin pin && pin.is(digits);
    }

    @Override
    public int hashCode() {
        return digits.length();
    }
}
