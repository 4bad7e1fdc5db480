package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Errno;

/** Version 2, from Linux 5.10 on. Its structures are the same on 32 and 64 bits. */
final class GpioV2 implements GpioProtocol {
    private static final int GET_LINE_INFO = 0xC100B405;
    private static final int INFO_SIZE = 256;
    private static final int INFO_CONSUMER = 32;
    private static final int INFO_OFFSET = 64;
    private static final int INFO_FLAGS = 72;

    private static final int GET_LINES = 0xC250B407;
    private static final int REQUEST_SIZE = 592;
    private static final int REQUEST_CONSUMER = 256;
    private static final int REQUEST_CONFIG = 288;
    private static final int REQUEST_COUNT = 560;
    private static final int REQUEST_QUEUE_LENGTH = 564;
    private static final int REQUEST_DESCRIPTOR = 588;

    /** The kernel's maximum. Its default of 16 events a line overflows in a quick turn of a bouncing encoder. */
    private static final int LONGEST_QUEUE = 1024;

    private static final int EVENT_SIZE = 48;
    private static final int EVENT_OFFSET = 12;

    private static final int SET_CONFIG = 0xC110B40D;
    private static final int CONFIG_SIZE = 272;
    private static final int CONFIG_ATTRIBUTES = 8;
    private static final int ATTRIBUTE_ID = 32;
    private static final int ATTRIBUTE_VALUE = 40;
    private static final int ATTRIBUTE_MASK = 48;
    private static final int OUTPUT_VALUES = 2;

    private static final int GET_VALUES = 0xC010B40E;
    private static final int SET_VALUES = 0xC010B40F;
    private static final int VALUES_SIZE = 16;
    private static final int VALUES_MASK = 8;

    private static final long USED = 0x1;
    private static final long INPUT = 0x4;
    private static final long OUTPUT = 0x8;
    private static final long RISING = 0x10;
    private static final long FALLING = 0x20;
    private static final long PULL_UP = 0x100;
    private static final long PULL_DOWN = 0x200;
    private static final long NO_BIAS = 0x400;

    static boolean isSpokenBy(Descriptor chip) throws BusException {
        chip.prepare(INFO_SIZE, 0);
        int result = chip.control(GET_LINE_INFO);
        return result != Errno.EINVAL.result() && result != Errno.ENOTTY.result();
    }

    @Override
    public int request(Descriptor chip, List<Integer> offsets, String consumer, LineSetup setup) throws BusException {
        ByteBuffer request = chip.prepare(REQUEST_SIZE, 0).putInt(REQUEST_COUNT, offsets.size());
        for (int i = 0; i < offsets.size(); i++) {
            request.putInt(i * Integer.BYTES, offsets.get(i));
        }
        request.putInt(REQUEST_QUEUE_LENGTH, setup.hasBothEdges() ? LONGEST_QUEUE : 0);
        Labels.put(request, REQUEST_CONSUMER, consumer);
        putConfig(request, REQUEST_CONFIG, offsets.size(), setup);
        int result = chip.control(GET_LINES);
        return result < 0 ? result : request.getInt(REQUEST_DESCRIPTOR);
    }

    @Override
    public int reconfigure(Descriptor lines, int count, LineSetup from, LineSetup to) throws BusException {
        putConfig(lines.prepare(CONFIG_SIZE, 0), 0, count, to);
        return lines.control(SET_CONFIG);
    }

    @Override
    public int set(Descriptor lines, int count, long levels) throws BusException {
        lines.prepare(VALUES_SIZE, 0).putLong(0, levels & mask(count)).putLong(VALUES_MASK, mask(count));
        return lines.control(SET_VALUES);
    }

    @Override
    public int get(Descriptor lines, int count, long[] levels) throws BusException {
        ByteBuffer values = lines.prepare(VALUES_SIZE, 0).putLong(VALUES_MASK, mask(count));
        int result = lines.control(GET_VALUES);
        levels[0] = values.getLong(0) & mask(count);
        return result;
    }

    @Override
    public int eventSize() {
        return EVENT_SIZE;
    }

    @Override
    public int eventLine(ByteBuffer events, int at, List<Integer> offsets) {
        return offsets.indexOf(events.getInt(at + EVENT_OFFSET));
    }

    @Override
    public @Nullable String holder(Descriptor chip, int offset) throws BusException {
        ByteBuffer info = chip.prepare(INFO_SIZE, 0).putInt(INFO_OFFSET, offset);
        boolean used = chip.control(GET_LINE_INFO) == 0 && (info.getLong(INFO_FLAGS) & USED) != 0;
        return used ? Labels.get(info, INFO_CONSUMER) : null;
    }

    private static void putConfig(ByteBuffer memory, int at, int count, LineSetup setup) {
        if (setup.output()) {
            // Without this attribute every output would go low, which resets a panel.
            memory.putLong(at, OUTPUT)
                    .putInt(at + CONFIG_ATTRIBUTES, 1)
                    .putInt(at + ATTRIBUTE_ID, OUTPUT_VALUES)
                    .putLong(at + ATTRIBUTE_VALUE, setup.levels() & mask(count))
                    .putLong(at + ATTRIBUTE_MASK, mask(count));
            return;
        }
        long bias =
                switch (setup.bias()) {
                    case AS_IT_IS -> 0;
                    case NONE -> NO_BIAS;
                    case PULL_UP -> PULL_UP;
                    case PULL_DOWN -> PULL_DOWN;
                };
        memory.putLong(at, INPUT | bias | (setup.rising() ? RISING : 0) | (setup.falling() ? FALLING : 0));
    }

    private static long mask(int count) {
        return -1L >>> (Long.SIZE - count);
    }
}
