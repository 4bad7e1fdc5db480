package org.oledgateway.render.screen;

/**
 * A picture or font that a screen names.
 *
 * @param state differs once the file has come, gone or changed
 * @param bytes the memory that it takes; 0 if it could not be read
 */
public record FileUse(String name, String state, long bytes) {}
