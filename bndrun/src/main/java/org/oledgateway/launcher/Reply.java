package org.oledgateway.launcher;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What comes back through the control socket: a command's answer and its picture, or the reason for a refusal. */
final class Reply {
    final boolean done;
    final String text;
    final byte[] file;

    Reply(boolean done, String text, byte[] file) {
        this.done = done;
        this.text = text;
        this.file = file;
    }

    static Reply refusal(String reason) {
        return new Reply(false, reason, new byte[0]);
    }

    static Reply read(DataInputStream in) throws IOException {
        return new Reply(in.readBoolean(), new String(readPart(in), StandardCharsets.UTF_8), readPart(in));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeBoolean(done);
        for (byte[] part : List.of(text.getBytes(StandardCharsets.UTF_8), file)) {
            out.writeInt(part.length);
            out.write(part);
        }
        out.flush();
    }

    private static byte[] readPart(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] part = in.readNBytes(Math.max(0, length));
        if (part.length != length) {
            throw new EOFException();
        }
        return part;
    }
}
