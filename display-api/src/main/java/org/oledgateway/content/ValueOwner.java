package org.oledgateway.content;

import org.osgi.annotation.versioning.ConsumerType;

/** Decides on the changes that people ask for at a panel. See {@link Values#claim} and {@link Values#link}. */
@ConsumerType
public interface ValueOwner {
    /** It must return within 2 s, and may answer later, from any thread. */
    void change(ChangeRequest request);
}
