package org.oledgateway.control;

/**
 * Something wrong that is not a device's: a screen, a file, a contributor, a broker.
 *
 * @param source such as {@code screen boiler} or a file's name
 */
public record Problem(String source, String message) {}
