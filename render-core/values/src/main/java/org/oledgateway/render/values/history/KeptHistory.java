package org.oledgateway.render.values.history;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.support.files.VersionedFile;

/**
 * What a key's file holds.
 *
 * @param knownUntil the calendar time at which the counter's last reading was last known to hold
 */
record KeptHistory(long knownUntil, Counter counter, String unit, List<Steps> rings) {
    private static final String MAGIC = "oled-history";
    private static final int VERSION = 1;

    byte[] encode() {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            out.writeLong(knownUntil);
            out.writeUTF(counter.last().toString());
            out.writeUTF(Objects.toString(counter.beforeFall(), ""));
            out.writeUTF(unit);
            out.writeByte(rings.size());
            for (Steps ring : rings) {
                ring.write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static VersionedFile file(Path path) {
        return new VersionedFile(path, MAGIC, VERSION, 128 * 1024);
    }

    static KeptHistory decode(byte[] bytes) throws IOException {
        try (var in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            long knownUntil = in.readLong();
            BigDecimal last = Numbers.exact(in.readUTF());
            BigDecimal beforeFall = Numbers.exact(in.readUTF());
            if (last == null) {
                throw new IOException("it has no reading");
            }
            String unit = in.readUTF();
            List<Steps> rings = new ArrayList<>();
            for (int left = in.readUnsignedByte(); left > 0; left--) {
                rings.add(Steps.read(in));
            }
            return new KeptHistory(knownUntil, new Counter(last, beforeFall), unit, rings);
        }
    }
}
