package org.eclipse.kura.crypto;

import org.eclipse.kura.KuraException;

/** Holds the key to the passwords in configurations. */
public interface CryptoService {
    char[] encryptAes(char[] plain) throws KuraException;

    char[] decryptAes(char[] encrypted) throws KuraException;
}
