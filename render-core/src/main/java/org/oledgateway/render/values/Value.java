package org.oledgateway.render.values;

import org.jspecify.annotations.Nullable;

/**
 * A value as it was given at one time.
 *
 * @param text null if its source has none
 * @param expiresAt when it stops passing for current
 */
record Value(@Nullable String text, long givenAt, long expiresAt) {}
