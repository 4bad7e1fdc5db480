package org.oledgateway.render.values;

/**
 * A value as it was set at one time.
 *
 * @param expiresAt when it stops passing for current
 */
record Report(String text, long givenAt, long expiresAt, Nesting nesting) {}
