package org.oledgateway.content;

import org.osgi.annotation.versioning.ProviderType;

/** A watch, a claim or an alert. It ends when it is closed, or when the bundle that made it stops. */
@ProviderType
public interface Registration extends AutoCloseable {
    /** Closing it again does nothing. */
    @Override
    void close();
}
