package org.oledgateway.render.values;

import org.oledgateway.content.ValueSource;

/** A source of our own that can neither block nor throw, so that a frame may read it without another thread. */
public interface ImmediateSource extends ValueSource {
    /** Lets go of what it keeps open between reads. */
    default void release() {}
}
