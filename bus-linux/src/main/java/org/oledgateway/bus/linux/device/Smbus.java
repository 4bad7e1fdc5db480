package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Errno;

/** The SMBus operations that put the same bytes on the wire as a plain I2C message. They return 1 or an error. */
final class Smbus {
    private static final int REQUEST = 0x0720;
    private static final int LONGEST_BLOCK = 32;

    private static final int WRITE = 0;
    private static final int READ = 1;

    private static final int QUICK = 0;
    private static final int BYTE = 1;
    private static final int BYTE_DATA = 2;
    private static final int I2C_BLOCK = 8;

    private static final int CAN_QUICK = 0x00010000;
    private static final int CAN_READ_BYTE = 0x00020000;
    private static final int CAN_WRITE_BYTE_DATA = 0x00100000;
    private static final int CAN_WRITE_I2C_BLOCK = 0x08000000;

    private static final int COMMAND_AT = 1;
    private static final int OPERATION_AT = 4;
    private static final int POINTER_AT = 8;
    private static final int DATA_AT = 16;
    private static final int DATA_SIZE = LONGEST_BLOCK + 2;

    private final Descriptor descriptor;
    private final int functions;

    Smbus(Descriptor descriptor, int functions) {
        this.descriptor = descriptor;
        this.functions = functions;
    }

    int longestMessage() {
        if (can(CAN_WRITE_I2C_BLOCK)) {
            return 1 + LONGEST_BLOCK;
        }
        return can(CAN_WRITE_BYTE_DATA) ? 2 : 1;
    }

    /** The first byte goes as the command. */
    int write(byte[] message, int length) throws BusException {
        if (length == 0) {
            begin(WRITE, QUICK);
        } else if (length == 1) {
            begin(WRITE, BYTE).put(COMMAND_AT, message[0]);
        } else if (can(CAN_WRITE_I2C_BLOCK)) {
            begin(WRITE, I2C_BLOCK)
                    .put(COMMAND_AT, message[0])
                    .put(DATA_AT, (byte) (length - 1))
                    .put(DATA_AT + 1, message, 1, length - 1);
        } else {
            begin(WRITE, BYTE_DATA).put(COMMAND_AT, message[0]).put(DATA_AT, message[1]);
        }
        return send();
    }

    /** An empty write, since displays cannot be read; but a read where EEPROMs live, as some take that write amiss. */
    int probe(int address) throws BusException {
        boolean eeprom = (address >= 0x30 && address <= 0x37) || (address >= 0x50 && address <= 0x5f);
        if (!eeprom && can(CAN_QUICK)) {
            begin(WRITE, QUICK);
        } else if (can(CAN_READ_BYTE)) {
            begin(READ, BYTE);
        } else {
            return Errno.EOPNOTSUPP.result();
        }
        return send();
    }

    private ByteBuffer begin(int direction, int operation) throws BusException {
        ByteBuffer memory = descriptor.prepare(DATA_AT + DATA_SIZE, 0);
        descriptor.putPointer(POINTER_AT, DATA_AT);
        return memory.put(0, (byte) direction).putInt(OPERATION_AT, operation);
    }

    private int send() {
        int result = descriptor.control(REQUEST);
        return result < 0 ? result : 1;
    }

    private boolean can(int function) {
        return (functions & function) != 0;
    }
}
