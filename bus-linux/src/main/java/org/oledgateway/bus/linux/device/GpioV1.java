package org.oledgateway.bus.linux.device;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.linux.kernel.Descriptor;
import org.oledgateway.bus.linux.kernel.Errno;

/** Version 1. Before Linux 5.5 it knows neither bias nor reconfiguring, and edges always need a request of their own. */
final class GpioV1 implements GpioProtocol {
    private static final int GET_LINE_INFO = 0xC048B402;
    private static final int INFO_SIZE = 72;
    private static final int INFO_FLAGS = 4;
    private static final int INFO_CONSUMER = 40;
    private static final int USED = 0x1;

    private static final int GET_HANDLE = 0xC16CB403;
    private static final int HANDLE_SIZE = 364;
    private static final int HANDLE_FLAGS = 256;
    private static final int HANDLE_CONSUMER = 324;
    private static final int HANDLE_COUNT = 356;
    private static final int HANDLE_DESCRIPTOR = 360;

    private static final int GET_EVENTS = 0xC030B404;
    private static final int EVENTS_SIZE = 48;
    private static final int EVENTS_FLAGS = 4;
    private static final int EVENTS_EDGES = 8;
    private static final int EVENTS_CONSUMER = 12;
    private static final int EVENTS_DESCRIPTOR = 44;
    private static final int RISING = 0x1;
    private static final int FALLING = 0x2;

    private static final int SET_CONFIG = 0xC054B40A;
    private static final int CONFIG_SIZE = 84;
    private static final int GET_VALUES = 0xC040B408;
    private static final int SET_VALUES = 0xC040B409;
    private static final int VALUES_SIZE = 64;

    private static final int INPUT = 0x1;
    private static final int OUTPUT = 0x2;
    private static final int PULL_UP = 0x20;
    private static final int PULL_DOWN = 0x40;
    private static final int NO_BIAS = 0x80;

    @Override
    public int request(Descriptor chip, List<Integer> offsets, String consumer, LineSetup setup) throws BusException {
        if (setup.hasEdges() && offsets.size() > 1) {
            return Errno.EOPNOTSUPP.result();
        }
        int result = request(chip, offsets, consumer, setup, flags(setup));
        return result == Errno.EINVAL.result() && !setup.output() && setup.bias() == LineSetup.Bias.NONE
                ? request(chip, offsets, consumer, setup, INPUT)
                : result;
    }

    @Override
    public int reconfigure(Descriptor lines, int count, LineSetup from, LineSetup to) throws BusException {
        if (from.hasEdges() || to.hasEdges()) {
            return Errno.EOPNOTSUPP.result();
        }
        putLevels(lines.prepare(CONFIG_SIZE, 0).putInt(0, flags(to)), Integer.BYTES, count, to.levels());
        int result = lines.control(SET_CONFIG);
        return result == Errno.EINVAL.result() || result == Errno.ENOTTY.result() ? Errno.EOPNOTSUPP.result() : result;
    }

    @Override
    public int set(Descriptor lines, int count, long levels) throws BusException {
        putLevels(lines.prepare(VALUES_SIZE, 0), 0, count, levels);
        return lines.control(SET_VALUES);
    }

    @Override
    public int get(Descriptor lines, int count, long[] levels) throws BusException {
        ByteBuffer values = lines.prepare(VALUES_SIZE, 0);
        int result = lines.control(GET_VALUES);
        levels[0] = 0;
        for (int i = 0; i < count; i++) {
            levels[0] |= values.get(i) == 0 ? 0 : 1L << i;
        }
        return result;
    }

    /** Only 32-bit x86 does not pad it to a multiple of eight bytes. */
    @Override
    public int eventSize() {
        String architecture = System.getProperty("os.arch");
        return architecture.equals("i386") || architecture.equals("x86") ? 12 : 16;
    }

    @Override
    public int eventLine(ByteBuffer events, int at, List<Integer> offsets) {
        return 0;
    }

    @Override
    public @Nullable String holder(Descriptor chip, int offset) throws BusException {
        ByteBuffer info = chip.prepare(INFO_SIZE, 0).putInt(0, offset);
        boolean used = chip.control(GET_LINE_INFO) == 0 && (info.getInt(INFO_FLAGS) & USED) != 0;
        return used ? Labels.get(info, INFO_CONSUMER) : null;
    }

    private static int request(Descriptor chip, List<Integer> offsets, String consumer, LineSetup setup, int flags)
            throws BusException {
        if (setup.hasEdges()) {
            ByteBuffer request = chip.prepare(EVENTS_SIZE, 0)
                    .putInt(0, offsets.get(0))
                    .putInt(EVENTS_FLAGS, flags)
                    .putInt(EVENTS_EDGES, (setup.rising() ? RISING : 0) | (setup.falling() ? FALLING : 0));
            Labels.put(request, EVENTS_CONSUMER, consumer);
            int result = chip.control(GET_EVENTS);
            return result < 0 ? result : request.getInt(EVENTS_DESCRIPTOR);
        }
        ByteBuffer request =
                chip.prepare(HANDLE_SIZE, 0).putInt(HANDLE_FLAGS, flags).putInt(HANDLE_COUNT, offsets.size());
        for (int i = 0; i < offsets.size(); i++) {
            request.putInt(i * Integer.BYTES, offsets.get(i));
        }
        putLevels(request, HANDLE_FLAGS + Integer.BYTES, offsets.size(), setup.levels());
        Labels.put(request, HANDLE_CONSUMER, consumer);
        int result = chip.control(GET_HANDLE);
        return result < 0 ? result : request.getInt(HANDLE_DESCRIPTOR);
    }

    private static int flags(LineSetup setup) {
        int bias =
                switch (setup.bias()) {
                    case AS_IT_IS -> 0;
                    case NONE -> NO_BIAS;
                    case PULL_UP -> PULL_UP;
                    case PULL_DOWN -> PULL_DOWN;
                };
        return setup.output() ? OUTPUT : INPUT | bias;
    }

    private static void putLevels(ByteBuffer memory, int at, int count, long levels) {
        for (int i = 0; i < count; i++) {
            memory.put(at + i, (byte) ((levels >>> i) & 1));
        }
    }
}
