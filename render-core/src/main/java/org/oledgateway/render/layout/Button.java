package org.oledgateway.render.layout;

import org.oledgateway.content.Layer;

/** A button, and where it lies in the frame's pixels. */
public record Button(String name, Layer.Region region) {}
