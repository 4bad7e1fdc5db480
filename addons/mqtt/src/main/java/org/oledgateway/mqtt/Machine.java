package org.oledgateway.mqtt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** What tells this gateway from the rest of its fleet. */
final class Machine {
    /** Every broker must accept an id of up to 23 letters and digits. */
    private static final int DIGITS = 19;

    private Machine() {}

    /** Read from the kernel, since Java would ask a name server. */
    static String hostName() {
        return read("/proc/sys/kernel/hostname").orElse("gateway");
    }

    /** The same at every start, and different on another machine. */
    static String id(String name, String topic) {
        return digest(String.join("\n", read("/etc/machine-id").orElse(""), hostName(), name, topic));
    }

    /** Letters and digits that stand for {@code text}. */
    static String digest(String text) {
        String digits = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        return "oled" + digits.substring(0, DIGITS);
    }

    private static Optional<String> read(String file) {
        try {
            return Optional.of(Files.readString(Path.of(file)).strip()).filter(text -> !text.isEmpty());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
