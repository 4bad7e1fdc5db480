package org.oledgateway.content;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A confirmed edit of a value. It is pending until its owner reports this value or any new one, or refuses. After 5 s
 * without either, the panel says that nothing has changed.
 */
@ProviderType
public interface ChangeRequest {
    /** The value's key, or the button's name. */
    String key();

    /** What the person asks for. For a button, the text by which its row names a list's item, or else empty. */
    String value();

    /** Whether it is the press of a button that a {@link Link} has a command for. It is pending until it is answered. */
    boolean isPress();

    /** Reports the value asked for, with no lifetime. Call it once the change has really been made, or a press has arrived. */
    void accept();

    /** Has the panel say that nothing has changed, and why. The reason may be empty. */
    void refuse(String reason);

    /**
     * Has the panel say that the request has not left. If that is said before {@link ValueOwner#change} returns, there is
     * no event either.
     */
    void notSent(String reason);
}
