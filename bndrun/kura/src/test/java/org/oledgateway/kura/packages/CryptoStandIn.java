package org.oledgateway.kura.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.crypto.CryptoService;

/**
 * Stores passwords in Kura's format: AES-GCM as two Base64 texts with a dash between them. As in Kura, only the
 * cipher's checked exceptions become a {@link KuraException}.
 */
final class CryptoStandIn implements CryptoService {
    /** A password as it arrives in Config Admin from a form. */
    static String encrypt(String password) {
        byte[] iv = new byte[12];
        byte[] sealed = Kura.unchecked(() -> cipher(Cipher.ENCRYPT_MODE, iv).doFinal(password.getBytes(UTF_8)));
        return Base64.getEncoder().encodeToString(iv) + "-"
                + Base64.getEncoder().encodeToString(sealed);
    }

    @Override
    public char[] encryptAes(char[] plain) {
        return encrypt(new String(plain)).toCharArray();
    }

    @Override
    public char[] decryptAes(char[] encrypted) throws KuraException {
        String[] parts = new String(encrypted).split("-", -1);
        if (parts.length != 2) {
            throw KuraException.internalError("not encrypted");
        }
        try {
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, Base64.getDecoder().decode(parts[0]));
            return new String(cipher.doFinal(Base64.getDecoder().decode(parts[1])), UTF_8).toCharArray();
        } catch (GeneralSecurityException e) {
            throw KuraException.internalError(e.toString());
        }
    }

    private static Cipher cipher(int mode, byte[] iv) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(new byte[16], "AES"), new GCMParameterSpec(128, iv));
        return cipher;
    }
}
