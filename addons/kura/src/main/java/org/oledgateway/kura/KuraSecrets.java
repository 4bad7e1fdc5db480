package org.oledgateway.kura;

import org.eclipse.kura.KuraException;
import org.eclipse.kura.crypto.CryptoService;
import org.oledgateway.control.Secrets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Decrypts passwords with Kura's key. */
@Component
public final class KuraSecrets implements Secrets {
    private final CryptoService crypto;

    @Activate
    public KuraSecrets(@Reference CryptoService crypto) {
        this.crypto = crypto;
    }

    /** Kura too knows plain text only by its failing to decrypt, and lets its Base64 decoder's exception through. */
    @Override
    public String reveal(String stored) {
        try {
            return new String(crypto.decryptAes(stored.toCharArray()));
        } catch (KuraException | IllegalArgumentException notEncrypted) {
            return stored;
        }
    }
}
