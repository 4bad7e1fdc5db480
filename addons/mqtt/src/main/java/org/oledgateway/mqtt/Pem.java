package org.oledgateway.mqtt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.oledgateway.support.settings.Texts;

/**
 * A file of certificates and keys as OpenSSL writes them. Whatever is wrong throws an {@link IllegalArgumentException}.
 *
 * @param key the setting that names the file
 */
record Pem(String key, Path file) {
    private static final int LARGEST = 1024 * 1024;
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END ", Pattern.DOTALL);
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {0x02, 1, 0};

    List<Certificate> certificates() {
        List<Certificate> certificates = new ArrayList<>();
        for (MatchResult block : blocks("CERTIFICATE")) {
            try {
                certificates.add(CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(bytes(block))));
            } catch (GeneralSecurityException | IllegalArgumentException e) {
                throw wrong("holds a damaged certificate");
            }
        }
        return certificates;
    }

    /** The private half of {@code partner}. */
    PrivateKey privateKey(PublicKey partner, String password) {
        MatchResult block = blocks("PRIVATE KEY").get(0);
        if (block.group(2).contains("Proc-Type")) {
            throw wrong("is encrypted in OpenSSL's old form; convert it with openssl pkcs8 -topk8");
        }
        try {
            PKCS8EncodedKeySpec encoded =
                    switch (block.group(1)) {
                        case "PRIVATE KEY" -> new PKCS8EncodedKeySpec(bytes(block));
                        case "ENCRYPTED PRIVATE KEY" -> decrypt(bytes(block), password);
                        default -> wrap(bytes(block), partner);
                    };
            PrivateKey found = KeyFactory.getInstance(partner.getAlgorithm()).generatePrivate(encoded);
            if (arePair(found, partner)) {
                return found;
            }
        } catch (GeneralSecurityException e) {
            throw wrong("holds a key that is damaged or not the certificate's");
        }
        throw wrong("holds a key that is not the certificate's");
    }

    private PKCS8EncodedKeySpec decrypt(byte[] bytes, String password) {
        try {
            var info = new EncryptedPrivateKeyInfo(bytes);
            // For PBES2, only the parameters know the cipher's name.
            String scheme = String.valueOf(info.getAlgParameters());
            String name = scheme.startsWith("PBEWith") ? scheme : info.getAlgName();
            Cipher cipher = Cipher.getInstance(name);
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec(password.toCharArray())),
                    info.getAlgParameters());
            return info.getKeySpec(cipher);
        } catch (IOException e) {
            throw wrong("is encrypted in a way that Java cannot read; convert it with openssl pkcs8 -topk8 -v2 aes256");
        } catch (GeneralSecurityException e) {
            throw wrong("is encrypted, and tls.key.password does not open it");
        }
    }

    /** Java reads only PKCS #8, which is an RSA or EC key behind the algorithm that its public key begins with. */
    private static PKCS8EncodedKeySpec wrap(byte[] bare, PublicKey partner) {
        byte[] info = partner.getEncoded();
        int start = info[1] < 0 ? 2 + (info[1] & 0x7F) : 2;
        byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0x7F));
        return new PKCS8EncodedKeySpec(der(SEQUENCE, VERSION_0, algorithm, der(OCTET_STRING, bare)));
    }

    private static byte[] der(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        var out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xFF) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7F) {
            out.write(0x81);
        }
        out.write(length);
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static boolean arePair(PrivateKey secret, PublicKey partner) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (partner.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> partner.getAlgorithm();
                });
        signature.initSign(secret);
        signature.update(partner.getEncoded());
        byte[] signed = signature.sign();
        signature.initVerify(partner);
        signature.update(partner.getEncoded());
        return signature.verify(signed);
    }

    private List<MatchResult> blocks(String kind) {
        List<MatchResult> blocks = BLOCK.matcher(text())
                .results()
                .filter(block -> block.group(1).endsWith(kind))
                .toList();
        if (blocks.isEmpty()) {
            throw wrong("holds no " + kind.toLowerCase(Locale.ROOT) + " in PEM form");
        }
        return blocks;
    }

    private byte[] bytes(MatchResult block) {
        try {
            return Base64.getMimeDecoder().decode(block.group(2));
        } catch (IllegalArgumentException e) {
            throw wrong("is damaged");
        }
    }

    private String text() {
        try {
            if (Files.size(file) > LARGEST || !Files.isRegularFile(file)) {
                throw wrong("is not a file of up to 1 MiB");
            }
            // Without its zero bytes, a file saved as UTF-16 reads like any other.
            return Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (NoSuchFileException e) {
            throw wrong("does not exist");
        } catch (AccessDeniedException e) {
            throw wrong("may not be read by this user");
        } catch (IOException e) {
            throw wrong("cannot be read: " + Texts.reason(e));
        }
    }

    private IllegalArgumentException wrong(String fault) {
        return new IllegalArgumentException(key + ": " + Texts.oneLine(file.toString()) + " " + fault);
    }
}
