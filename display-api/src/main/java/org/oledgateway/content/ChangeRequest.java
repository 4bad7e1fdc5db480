package org.oledgateway.content;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A confirmed edit of a value. It is pending until its owner reports this value or any new one, or refuses. After 5 s
 * without either, the panel says that nothing has changed.
 */
@ProviderType
public interface ChangeRequest {
    String key();

    /** What the person asks for. */
    String value();

    /** Reports the value asked for, with no lifetime. Call it once the change has really been made. */
    void accept();

    /** Has the panel say that nothing has changed, and why. The reason may be empty. */
    void refuse(String reason);
}
