package org.oledgateway.kura;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.crypto.CryptoService;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.Secrets;

class KuraSecretsTest {
    private final Secrets secrets = new KuraSecrets(new CryptoService() {
        @Override
        public char[] encryptAes(char[] plain) {
            throw new UnsupportedOperationException();
        }

        @Override
        public char[] decryptAes(char[] encrypted) throws KuraException {
            String text = new String(Base64.getDecoder().decode(new String(encrypted)), StandardCharsets.UTF_8);
            if (!text.startsWith("key:")) {
                throw KuraException.internalError("bad padding");
            }
            return text.substring(4).toCharArray();
        }
    });

    @Test
    void decryptsAndLeavesPlainTextAlone() {
        assertEquals("secret", secrets.reveal("a2V5OnNlY3JldA=="));
        assertEquals("word", secrets.reveal("word"));
        assertEquals("not Base64!", secrets.reveal("not Base64!"));
    }
}
