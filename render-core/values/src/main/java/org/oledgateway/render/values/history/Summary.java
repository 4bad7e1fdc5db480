package org.oledgateway.render.values.history;

/**
 * What a key has been during a span.
 *
 * @param mean weighted by time
 * @param increase NaN if a part of it is not known yet
 * @param unit that of the readings; empty if they have none
 */
public record Summary(double min, double max, double mean, double increase, String unit) {}
