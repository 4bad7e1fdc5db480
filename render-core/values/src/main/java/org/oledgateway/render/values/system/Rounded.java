package org.oledgateway.render.values.system;

/** Numbers as the built-in values give them. */
final class Rounded {
    private Rounded() {}

    static String whole(double number) {
        return Long.toString(Math.round(number));
    }

    static String tenths(double number) {
        long tenths = Math.round(Math.abs(number) * 10);
        return (number < 0 && tenths > 0 ? "-" : "") + tenths / 10 + "." + tenths % 10;
    }
}
