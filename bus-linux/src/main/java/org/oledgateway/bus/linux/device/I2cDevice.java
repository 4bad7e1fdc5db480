package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.BusException.Kind;
import org.oledgateway.bus.I2c;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Errno;
import org.oledgateway.bus.linux.kernel.Host;
import org.oledgateway.bus.linux.kernel.Node;

/** One address on an i2c-dev node. */
public final class I2cDevice implements I2c, AutoCloseable {
    private static final int SELECT_ADDRESS = 0x0703;
    private static final int GET_FUNCTIONS = 0x0705;
    private static final int TRANSFER = 0x0707;
    private static final int CAN_PLAIN_I2C = 0x1;
    private static final int MOST_MESSAGES = 42;
    private static final int LONGEST_MESSAGE = 8192;
    /** No adapter is known to refuse a message of this length for being too long. */
    private static final int SHORT_MESSAGE = 32;

    private static final int MESSAGE_FLAGS = 2;
    private static final int MESSAGE_LENGTH = 4;
    private static final int MESSAGE_BUFFER = 8;
    private static final int FLAG_READ = 0x1;

    private final Descriptor descriptor;
    private final int address;
    private final String label;
    private final boolean plain;
    private final Smbus smbus;
    private boolean withoutRepeatedStart;

    private I2cDevice(Descriptor descriptor, int address, String label, int functions) {
        this.descriptor = descriptor;
        this.address = address;
        this.label = label;
        this.plain = (functions & CAN_PLAIN_I2C) != 0;
        this.smbus = new Smbus(descriptor, functions);
    }

    /** Sends nothing. An address that a kernel driver owns is refused. */
    public static I2cDevice open(Host host, Node node, int address, AtomicLong busNanos) throws BusException {
        String label = label(node, address);
        if (address < 0 || address > 0x7f) {
            throw new BusException(Kind.UNSUPPORTED, label + " is not a 7-bit address");
        }
        Descriptor descriptor;
        try {
            descriptor = host.open(node, busNanos);
        } catch (BusException e) {
            throw at(address, e);
        }
        try {
            int result = descriptor.control(SELECT_ADDRESS, address);
            if (result == Errno.EBUSY.result()) {
                throw owned(host, node, address);
            }
            if (result < 0) {
                throw Errno.failure(Kind.FAILED, result, "cannot select " + label, "");
            }
            return new I2cDevice(descriptor, address, label, functions(descriptor, label));
        } catch (BusException e) {
            descriptor.close();
            throw e;
        }
    }

    public static boolean isSmbusOnly(Host host, Node node) throws BusException {
        try (Descriptor descriptor = host.open(node, new AtomicLong())) {
            return (functions(descriptor, node.label()) & CAN_PLAIN_I2C) == 0;
        }
    }

    public static int busNumber(Node node) {
        return Integer.parseInt(node.name().substring("i2c-".length()));
    }

    /** How messages call an address. */
    public static String label(Node node, int address) {
        return "address " + hex(address) + " on " + node;
    }

    public static String hex(int address) {
        return (address >= 0 && address < 0x10 ? "0x0" : "0x") + Integer.toHexString(address);
    }

    /** Adds the address to a failure that only knew the node. */
    public static BusException at(int address, BusException failure) {
        return new BusException(
                failure.kind(), failure.errno(), "address " + hex(address) + ": " + failure.getMessage());
    }

    @Override
    public int mostMessages() {
        return plain ? MOST_MESSAGES : 1;
    }

    @Override
    public int longestMessage() {
        return plain ? LONGEST_MESSAGE : smbus.longestMessage();
    }

    @Override
    public synchronized void write(byte... message) throws BusException {
        checkLength(message.length);
        check(plain ? single(message, 0) : smbus.write(message, message.length), 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int[] ends, int messages) throws BusException {
        if (messages == 0) {
            return;
        }
        if (messages > mostMessages()) {
            throw unsupported("takes at most " + mostMessages() + " messages a call, not " + messages);
        }
        for (int i = 0; i < messages; i++) {
            checkLength(ends[i] - (i == 0 ? 0 : ends[i - 1]));
        }
        if (!plain) {
            check(smbus.write(bytes, ends[0]), 1);
            return;
        }
        int payload = place(messages);
        ByteBuffer memory = begin(messages, ends[messages - 1]).put(payload, bytes, 0, ends[messages - 1]);
        for (int i = 0, start = 0; i < messages; start = ends[i++]) {
            putMessage(memory, i, 0, payload + start, ends[i] - start);
        }
        check(descriptor.control(TRANSFER), messages);
    }

    @Override
    public synchronized void read(byte[] request, byte[] reply) throws BusException {
        if (!plain) {
            throw unsupported("is SMBus only, and cannot read this device; move it to a plain I2C bus");
        }
        checkLength(Math.max(request.length, reply.length));
        if (request.length > 0 && !withoutRepeatedStart) {
            int result = combined(request, reply);
            if (!isRefusal(result) || Math.max(request.length, reply.length) > SHORT_MESSAGE) {
                check(result, 2);
                return;
            }
        }
        if (request.length > 0) {
            check(single(request, 0), 1);
        }
        check(single(reply, FLAG_READ), 1);
        withoutRepeatedStart |= request.length > 0;
    }

    /** Whether a chip acknowledges the address. No register is written. */
    public synchronized boolean answers() throws BusException {
        int result = smbus.probe(address);
        if (isRefusal(result) && plain) {
            result = single(new byte[1], FLAG_READ);
        }
        if (isSilence(result)) {
            return false;
        }
        check(result, 1);
        return true;
    }

    @Override
    public synchronized void close() {
        descriptor.close();
    }

    private int single(byte[] bytes, int flags) throws BusException {
        ByteBuffer memory = begin(1, bytes.length).put(place(1), bytes);
        putMessage(memory, 0, flags, place(1), bytes.length);
        int result = descriptor.control(TRANSFER);
        if (result == 1 && flags == FLAG_READ) {
            memory.get(place(1), bytes);
        }
        return result;
    }

    private int combined(byte[] request, byte[] reply) throws BusException {
        int replyAt = place(2) + request.length;
        ByteBuffer memory = begin(2, request.length + reply.length).put(place(2), request);
        putMessage(memory, 0, 0, place(2), request.length);
        putMessage(memory, 1, FLAG_READ, replyAt, reply.length);
        int result = descriptor.control(TRANSFER);
        if (result == 2) {
            memory.get(replyAt, reply);
        }
        return result;
    }

    /** The memory holds an {@code i2c_rdwr_ioctl_data}, then an {@code i2c_msg} for each message, then their bytes. */
    private ByteBuffer begin(int messages, int payloadLength) throws BusException {
        ByteBuffer memory = descriptor.prepare(place(messages), payloadLength);
        descriptor.putPointer(0, place(0));
        return memory.putInt(descriptor.wordSize(), messages);
    }

    /** Where the nth {@code i2c_msg} lies; one past the last, the bytes. */
    private int place(int message) {
        return 2 * descriptor.wordSize() + message * (MESSAGE_BUFFER + descriptor.wordSize());
    }

    private void putMessage(ByteBuffer memory, int index, int flags, int start, int length) {
        int at = place(index);
        memory.putShort(at, (short) address)
                .putShort(at + MESSAGE_FLAGS, (short) flags)
                .putShort(at + MESSAGE_LENGTH, (short) length);
        descriptor.putPointer(at + MESSAGE_BUFFER, start);
    }

    private void checkLength(int length) throws BusException {
        if (length > longestMessage()) {
            throw unsupported("takes at most " + longestMessage() + " bytes a message, not " + length);
        }
    }

    private void check(int result, int messages) throws BusException {
        if (result == messages) {
            return;
        }
        if (result >= 0) {
            throw new BusException(Kind.FAILED, label + " took only " + result + " of " + messages + " messages");
        }
        if (isSilence(result)) {
            throw Errno.failure(
                    Kind.NO_ANSWER, result, "no answer from " + label, "check the module's power, wiring and address");
        }
        if (isRefusal(result)) {
            throw Errno.failure(Kind.UNSUPPORTED, result, "the adapter cannot make this transfer to " + label, "");
        }
        String remedy =
                switch (Errno.of(result)) {
                    case EBUSY, ETIMEDOUT ->
                        "the bus is stuck: look for a short, a missing pull-up or a chip without power";
                    case EAGAIN -> "another master or noise took the bus";
                    default -> "";
                };
        throw Errno.failure(Kind.FAILED, result, "a transfer to " + label + " failed", remedy);
    }

    private BusException unsupported(String limit) {
        return new BusException(Kind.UNSUPPORTED, "the adapter for " + label + " " + limit);
    }

    private static int functions(Descriptor descriptor, String label) throws BusException {
        ByteBuffer functions = descriptor.prepare(Long.BYTES, 0);
        int result = descriptor.control(GET_FUNCTIONS);
        if (result < 0) {
            throw Errno.failure(Kind.FAILED, result, "the adapter for " + label + " does not say what it can do", "");
        }
        // Every architecture that the bundle has native code for puts the low word first.
        return functions.getInt(0);
    }

    /** Adapters do not agree on the error for a missing acknowledge. */
    private static boolean isSilence(int result) {
        return result == Errno.ENXIO.result() || result == Errno.EREMOTEIO.result() || result == Errno.EIO.result();
    }

    private static boolean isRefusal(int result) {
        return result == Errno.EOPNOTSUPP.result() || result == Errno.EINVAL.result();
    }

    private static BusException owned(Host host, Node node, int address) {
        String client = busNumber(node) + "-00" + hex(address).substring("0x".length());
        String driver = host.linkedName("/sys/bus/i2c/devices/" + client + "/driver");
        return Errno.failure(
                Kind.BUSY,
                Errno.EBUSY.result(),
                (driver.isEmpty() ? "a kernel driver" : "the kernel driver " + driver) + " owns "
                        + label(node, address),
                "remove its device tree overlay, or unbind " + client + " from the driver");
    }
}
