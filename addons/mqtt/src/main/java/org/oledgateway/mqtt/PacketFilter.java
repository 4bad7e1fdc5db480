package org.oledgateway.mqtt;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;

/**
 * Keeps from Paho the packets that would harm it. It allocates whatever length a packet claims, up to 256 MB, and its
 * thread dies of a topic that it dislikes. Such a message is passed over on the wire, and the connection stays.
 */
final class PacketFilter extends InputStream {
    /** The most bytes of a message, with its topic. */
    static final int LARGEST = 64 * 1024;

    private static final int CONNACK = 2;
    private static final int PUBLISH = 3;
    /**
     * A PUBACK for no message, which Paho ignores. It shows that the broker is alive while the answer to a ping is stuck
     * behind a message that takes minutes to pass.
     */
    private static final byte[] SIGN_OF_LIFE = {0x40, 2, 0, 0};

    private final DataInputStream wire;
    private final BiConsumer<String, String> dropped;
    private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);
    private boolean greeted;
    private long unwanted;

    /** {@code dropped} gets the topic and the reason. */
    PacketFilter(InputStream wire, BiConsumer<String, String> dropped) {
        this.wire = new DataInputStream(new BufferedInputStream(wire));
        this.dropped = dropped;
    }

    @Override
    public int read() throws IOException {
        return filled().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : filled().read(into, offset, length);
    }

    private InputStream filled() throws IOException {
        if (ready.available() == 0) {
            ready = new ByteArrayInputStream(unwanted > 0 ? passOver() : nextPacket());
        }
        return ready;
    }

    private byte[] passOver() throws IOException {
        int count = wire.read(new byte[(int) Math.min(unwanted, 8192)]);
        if (count < 0) {
            throw new EOFException();
        }
        unwanted -= count;
        return SIGN_OF_LIFE;
    }

    private byte[] nextPacket() throws IOException {
        var packet = new ByteArrayOutputStream();
        int type = copyByte(packet) >> 4;
        expect(greeted || type == CONNACK);
        greeted = true;
        int length = copyLength(packet);
        int rest = length;
        if (type == PUBLISH) {
            int topicLength = copyByte(packet) << 8 | copyByte(packet);
            rest -= 2 + topicLength;
            expect(rest >= 0);
            String topic = new String(copy(topicLength, packet), StandardCharsets.UTF_8);
            if (length > LARGEST || !Topics.isSendable(topic)) {
                dropped.accept(
                        topic,
                        length > LARGEST
                                ? "it has " + length + " bytes, and the limit is " + LARGEST
                                : "a topic may have " + Topics.SENDABLE);
                unwanted = rest;
                return SIGN_OF_LIFE;
            }
        }
        expect(length <= LARGEST);
        copy(rest, packet);
        return packet.toByteArray();
    }

    /** Up to four bytes of seven bits each, lowest first. */
    private int copyLength(ByteArrayOutputStream packet) throws IOException {
        int length = 0;
        int digit = 0x80;
        for (int shift = 0; digit >= 0x80; shift += 7) {
            expect(shift < 28);
            digit = copyByte(packet);
            length |= (digit & 0x7F) << shift;
        }
        return length;
    }

    private int copyByte(ByteArrayOutputStream packet) throws IOException {
        int value = wire.readUnsignedByte();
        packet.write(value);
        return value;
    }

    private byte[] copy(int count, ByteArrayOutputStream packet) throws IOException {
        byte[] bytes = new byte[count];
        wire.readFully(bytes);
        packet.writeBytes(bytes);
        return bytes;
    }

    private static void expect(boolean holds) throws ProtocolException {
        if (!holds) {
            throw new ProtocolException("the answer is not MQTT; check the port, and whether it needs ssl://");
        }
    }
}
