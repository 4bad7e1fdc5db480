package org.oledgateway.bus.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The GPIO character devices of {@link FakeKernel}. Levels are noted from the first line of a request on. */
final class FakeGpio {
    /** The kernels that differ: 4.x, 5.5 and one built without version 1. */
    enum Age {
        OLDEST,
        V1,
        V2
    }

    private static final int EINVAL = -22;

    final Map<String, String> labels = new HashMap<>();
    final Map<Integer, String> consumers = new HashMap<>();
    Age age = Age.V2;
    boolean hasInterrupts = true;
    long inputs;
    int events;
    String lastChip;
    /** The chip of each request, in order. */
    final List<String> requestedOn = new ArrayList<>();

    /** The lines that are high, for requests with both edges. */
    final Set<Integer> high = new HashSet<>();

    private record Edge(int offset, boolean rising, long nanos) {}

    private final List<Edge> edges = new ArrayList<>();
    private final Set<List<Integer>> withBothEdges = new HashSet<>();
    private final FakeKernel kernel;
    private final Map<Integer, List<Integer>> requests = new HashMap<>();

    FakeGpio(FakeKernel kernel) {
        this.kernel = kernel;
    }

    int ioctl(int descriptor, String path, int request, ByteBuffer data) {
        if (request == 0x8044b401) {
            put(data, 32, labels.getOrDefault(path, "soc")).putInt(64, 54);
            return 0;
        }
        List<Integer> lines = requests.get(descriptor);
        lastChip = lines == null ? path : lastChip;
        return age == Age.V2 ? version2(request, data, lines) : version1(request, data, lines);
    }

    void release(int descriptor) {
        consumers.keySet().removeAll(requests.getOrDefault(descriptor, List.of()));
        requests.remove(descriptor);
    }

    /** Changes a line's level, and queues the edge. */
    void move(int offset, boolean toHigh, long nanos) {
        if (toHigh) {
            high.add(offset);
        } else {
            high.remove(offset);
        }
        edges.add(new Edge(offset, toHigh, nanos));
    }

    boolean hasEvents(int descriptor) {
        return requests.containsKey(descriptor)
                && (events > 0 || !queued(descriptor).isEmpty());
    }

    int readEvents(int descriptor, ByteBuffer buffer) {
        assertTrue(hasEvents(descriptor), "the read would block");
        int size = age == Age.V2 ? 48 : 16;
        int count = Math.min(events, buffer.limit() / size);
        events -= count;
        for (Edge edge : queued(descriptor)) {
            if ((count + 1) * size <= buffer.limit()) {
                int at = size * count++;
                buffer.putLong(at, edge.nanos()).putInt(at + 8, edge.rising() ? 1 : 2);
                buffer.putInt(at + 12, age == Age.V2 ? edge.offset() : -1);
                edges.remove(edge);
            }
        }
        return count * size;
    }

    private List<Edge> queued(int descriptor) {
        return edges.stream()
                .filter(edge -> requests.get(descriptor).contains(edge.offset()))
                .toList();
    }

    private long levels(List<Integer> lines) {
        return withBothEdges.contains(lines)
                ? IntStream.range(0, lines.size())
                        .mapToLong(i -> high.contains(lines.get(i)) ? 1L << i : 0)
                        .sum()
                : inputs;
    }

    private int version2(int request, ByteBuffer data, List<Integer> lines) {
        switch (request) {
            case 0xc100b405 -> {
                assertZero(data, 68, 256);
                String consumer = consumers.get(data.getInt(64));
                put(data, 32, consumer == null ? "" : consumer).putLong(72, consumer == null ? 0 : 1);
            }
            case 0xc250b407 -> {
                assertZero(data, 568, 592);
                List<Integer> offsets = offsets(data, data.getInt(560));
                return claim(offsets, data, 256, 588, config2(data, 288, offsets.size()));
            }
            case 0xc110b40d -> note(lines, config2(data, 0, lines.size()));
            case 0xc010b40f -> note(lines, "set " + bits(data.getLong(0) & data.getLong(8), lines.size()));
            case 0xc010b40e -> data.putLong(0, levels(lines) & data.getLong(8));
            default -> {
                return EINVAL;
            }
        }
        return 0;
    }

    private int version1(int request, ByteBuffer data, List<Integer> lines) {
        switch (request) {
            case 0xc048b402 -> {
                String consumer = consumers.get(data.getInt(0));
                put(data, 40, consumer == null ? "" : consumer).putInt(4, consumer == null ? 0 : 1);
            }
            case 0xc16cb403 -> {
                List<Integer> offsets = offsets(data, data.getInt(356));
                return claim(offsets, data, 324, 360, config1(data, 256, offsets.size()));
            }
            case 0xc030b404 -> {
                String input = config1(data, 4, 0);
                String edge = List.of("", " rising", " falling", " both").get(data.getInt(8));
                return claim(offsets(data, 1), data, 12, 44, input == null ? null : input + edge);
            }
            case 0xc054b40a -> {
                if (age == Age.OLDEST) {
                    return EINVAL;
                }
                assertZero(data, 68, 84);
                note(lines, config1(data, 0, lines.size()));
            }
            case 0xc040b409 -> note(lines, "set " + bytes(data, 0, lines.size()));
            case 0xc040b408 ->
                IntStream.range(0, lines.size()).forEach(i -> data.put(i, (byte) ((levels(lines) >> i) & 1)));
            default -> {
                return EINVAL;
            }
        }
        return 0;
    }

    private static String config2(ByteBuffer data, int at, int count) {
        assertZero(data, at + 12, at + 32);
        assertZero(data, at + 56, at + 272);
        if (data.getLong(at) == 0x8) {
            boolean given = data.getInt(at + 8) == 1 && data.getLong(at + 32) == 2;
            return "out " + bits(given ? data.getLong(at + 40) & data.getLong(at + 48) : 0, count);
        }
        return Map.of(
                        0x404L,
                        "in",
                        0x414L,
                        "in rising",
                        0x424L,
                        "in falling",
                        0x34L,
                        "in both",
                        0x134L,
                        "in up both",
                        0x234L,
                        "in down both")
                .get(data.getLong(at));
    }

    /** Null for flags that this kernel does not know. */
    private String config1(ByteBuffer data, int at, int count) {
        if (data.getInt(at) == 0x2) {
            return "out " + bytes(data, at + 4, count);
        }
        return (age == Age.OLDEST ? Map.of(0x1, "in") : Map.of(0x1, "in", 0x81, "in", 0x21, "in up", 0x41, "in down"))
                .get(data.getInt(at));
    }

    private int claim(List<Integer> offsets, ByteBuffer data, int consumerAt, int descriptorAt, String setup) {
        if (setup == null) {
            return EINVAL;
        }
        if (!hasInterrupts && setup.startsWith("in ")) {
            return -6;
        }
        if (offsets.stream().anyMatch(consumers::containsKey)) {
            return -16;
        }
        String consumer =
                StandardCharsets.UTF_8.decode(data.slice(consumerAt, 32)).toString();
        offsets.forEach(offset -> consumers.put(offset, consumer.substring(0, consumer.indexOf(0))));
        int descriptor = kernel.install("lines");
        requests.put(descriptor, offsets);
        if (setup.endsWith("both")) {
            withBothEdges.add(offsets);
        }
        requestedOn.add(lastChip);
        data.putInt(descriptorAt, descriptor);
        note(offsets, setup);
        return 0;
    }

    private void note(List<Integer> lines, String what) {
        kernel.log.add(lines + " " + what);
    }

    private static List<Integer> offsets(ByteBuffer data, int count) {
        return IntStream.range(0, count).mapToObj(i -> data.getInt(4 * i)).toList();
    }

    private static String bits(long levels, int count) {
        return IntStream.range(0, count).mapToObj(i -> "" + ((levels >> i) & 1)).collect(Collectors.joining());
    }

    private static String bytes(ByteBuffer data, int at, int count) {
        return IntStream.range(0, count).mapToObj(i -> "" + data.get(at + i)).collect(Collectors.joining());
    }

    private static ByteBuffer put(ByteBuffer data, int at, String text) {
        return data.put(at, Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), 32));
    }

    private static void assertZero(ByteBuffer data, int from, int to) {
        assertEquals(ByteBuffer.allocate(to - from), data.slice(from, to - from), "padding");
    }
}
