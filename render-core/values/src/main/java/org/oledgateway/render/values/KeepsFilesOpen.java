package org.oledgateway.render.values;

/** A built-in source that holds files open between its reads. */
public interface KeepsFilesOpen {
    void release();
}
