package org.oledgateway.kit.link;

import java.util.List;
import java.util.OptionalInt;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.I2c;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.kit.wiring.Attachment;

/** Solomon's I2C protocol, in which a control byte says whether commands or data follow. */
final class I2cLink extends Link {
    private static final int COMMANDS = 0x00;
    private static final int DATA = 0x40;
    private static final int ONE_COMMAND = 0x80;

    /** The clock cannot be read, so prices assume the chips' 400 kHz. */
    private static final int CYCLE_PRICE = 2_500;

    private static final int BYTE_PRICE = 9 * CYCLE_PRICE;
    private static final int SHORTEST_MESSAGE = 2;

    private final I2c i2c;
    private final int longestTransfer;
    private final int[] ends;
    private byte[] transfer = new byte[0];
    private int mostMessages;
    private int longestMessage;

    private int run;
    private int position;

    /** The messages in the transfer that was tried last. */
    private int messages;

    /** The messages in a chain that failed, until one as long succeeds; else 0. */
    private int failedChain;

    private boolean chainsFail;
    private boolean hasSentData;

    I2cLink(Port port, Wiring.ViaI2c via, Attachment attachment) throws BusException {
        super(port);
        i2c = port.i2c(via.path(), attachment.address());
        OptionalInt select = attachment.wiring().select();
        if (select.isPresent()) {
            port.outputs(List.of(select.getAsInt()), 0);
        }
        longestTransfer = via.longestTransfer();
        mostMessages = attachment.joinsWrites() ? i2c.mostMessages() : 1;
        longestMessage = i2c.longestMessage();
        ends = new int[mostMessages];
    }

    @Override
    public int bytePrice() {
        return BYTE_PRICE;
    }

    @Override
    public int commandsPrice(int bytes) {
        return bytes == 0 ? 0 : messagePrice() + bytes * BYTE_PRICE + Math.min(bytes * BYTE_PRICE, messagePrice());
    }

    /**
     * Some adapters cannot join writes by repeated starts, and say so only by an error that a glitch gives too. So the
     * second chain that fails ends the chaining for this connection.
     */
    @Override
    void send() throws BusException {
        while (true) {
            try {
                sendQueue();
                hasSentData |= queue.count() > 1 || queue.isData(0);
                return;
            } catch (BusException e) {
                if (messages == 1) {
                    throw e;
                }
                if (failedChain > 0) {
                    chainsFail = true;
                    mostMessages = 1;
                }
                failedChain = messages;
                // A part may have arrived. Only the first picture can be sent again, as it assumes nothing of the chip.
                if (hasSentData) {
                    throw e;
                }
            }
        }
    }

    private void sendQueue() throws BusException {
        // At worst each byte has a control byte of its own.
        int room = Math.min(longestTransfer, 2 * queue.bytes().length);
        if (transfer.length < room) {
            transfer = new byte[room];
        }
        run = 0;
        position = 0;
        while (run < queue.count()) {
            int firstRun = run;
            int firstPosition = position;
            fillTransfer();
            try {
                i2c.write(transfer, ends, messages);
                if (messages >= failedChain) {
                    failedChain = 0;
                }
            } catch (BusException e) {
                if (e.kind() != BusException.Kind.UNSUPPORTED || !askForLess()) {
                    throw e;
                }
                run = firstRun;
                position = firstPosition;
            }
        }
    }

    /** A start, the address and a control byte; also a stop and a call where messages cannot be joined. */
    private int messagePrice() {
        return CYCLE_PRICE + 2 * BYTE_PRICE + (mostMessages == 1 ? CYCLE_PRICE + CALL_PRICE : 0);
    }

    private void fillTransfer() {
        messages = 0;
        int size = 0;
        while (run < queue.count() && messages < mostMessages) {
            // Each message also holds the bus for its address byte.
            int room = Math.min(longestMessage, longestTransfer - size - (messages + 1));
            if (room < SHORTEST_MESSAGE) {
                break;
            }
            size = fillMessage(size, size + room);
            ends[messages++] = size;
        }
    }

    private int fillMessage(int start, int limit) {
        int size = start;
        int left = queue.end(run) - position;
        boolean leadsData = !queue.isData(run) && run + 1 < queue.count();
        // A few commands ride more cheaply ahead of their data, each with a control byte, than in their own message.
        if (leadsData && left * BYTE_PRICE < messagePrice() && size + 2 * left + SHORTEST_MESSAGE <= limit) {
            while (position < queue.end(run)) {
                transfer[size++] = (byte) ONE_COMMAND;
                transfer[size++] = queue.bytes()[position++];
            }
            run++;
        }
        transfer[size++] = (byte) (queue.isData(run) ? DATA : COMMANDS);
        int length = Math.min(queue.end(run) - position, limit - size);
        System.arraycopy(queue.bytes(), position, transfer, size, length);
        position += length;
        if (position == queue.end(run)) {
            run++;
        }
        return size + length;
    }

    /** An adapter does not say what it minds: try single messages, and if one is refused too, shorter ones. */
    private boolean askForLess() {
        if (messages > 1) {
            mostMessages = 1;
            return true;
        }
        if (ends[0] <= SHORTEST_MESSAGE) {
            return false;
        }
        longestMessage = Integer.highestOneBit(ends[0] - 1);
        mostMessages = chainsFail ? 1 : ends.length;
        return true;
    }
}
