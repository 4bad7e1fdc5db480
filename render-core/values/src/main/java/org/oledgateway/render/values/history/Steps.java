package org.oledgateway.render.values.history;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key's latest steps of one length, each summed up, in a ring of fixed size. All times are calendar times. */
final class Steps {
    final long length;

    private final double[] lows;
    private final double[] highs;

    /** Each reading times the milliseconds for which it held. */
    private final double[] areas;

    private final double[] rises;
    private final int[] knownMillis;

    /** Steps are numbered from 1970. Adding to this number moves them all in time. */
    private long firstNumber;

    /** Counted from {@link #firstNumber}. */
    private long newest;

    private boolean empty = true;

    Steps(long length) {
        this.length = length;
        int size = 1 + (int) Math.min(Span.MOST_STEPS, Span.LONGEST_MILLIS / length);
        lows = new double[size];
        highs = new double[size];
        areas = new double[size];
        rises = new double[size];
        knownMillis = new int[size];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    }

    /** Files a reading that held from one time up to another. If they are the same, it counts for the extremes alone. */
    void hold(double reading, long from, long to) {
        long last = numberAt(Math.max(from, to - 1));
        for (long number = Math.max(numberAt(from), last - lows.length + 1); number <= last; number++) {
            int millis = (int) (Math.min(to, (number + 1) * length) - Math.max(from, number * length));
            add(number, reading, reading, reading * millis, millis, 0);
        }
    }

    void rise(double amount, long time) {
        add(numberAt(time), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0, amount);
    }

    /** Follows a step of the clock, as far as whole steps can. */
    void move(long millis) {
        firstNumber += Math.floorDiv(millis + length / 2, length);
    }

    /** Whether no span that ends at this time reaches back to any of its steps. */
    boolean isOver(long time) {
        return empty || numberAt(time) - firstNumber - newest >= lows.length;
    }

    void addAll(Steps other) {
        for (long number = other.oldestNumber(); number <= other.newestNumber(); number++) {
            int i = other.slotOf(number);
            add(number, other.lows[i], other.highs[i], other.areas[i], other.knownMillis[i], other.rises[i]);
        }
    }

    /** Sums up the steps of these rings, from the one that holds {@code start}; null if nothing is known of them. */
    static @Nullable Summary summary(List<Steps> rings, long start, String unit) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double area = 0;
        double rise = 0;
        long millis = 0;
        for (Steps ring : rings) {
            for (long number = Math.max(ring.numberAt(start), ring.oldestNumber());
                    number <= ring.newestNumber();
                    number++) {
                int i = ring.slotOf(number);
                low = Math.min(low, ring.lows[i]);
                high = Math.max(high, ring.highs[i]);
                area += ring.areas[i];
                rise += ring.rises[i];
                millis += ring.knownMillis[i];
            }
        }
        return low > high
                ? null
                : new Summary(low, high, millis == 0 ? (low + high) / 2 : area / (double) millis, rise, unit);
    }

    /** The curve of these rings, which have steps of one length, from one time to another. */
    static Curve curve(List<Steps> rings, long start, long end) {
        long first = rings.get(0).numberAt(start);
        var lows = new double[(int) (rings.get(0).numberAt(end) - first + 1)];
        var highs = new double[lows.length];
        for (int i = 0; i < lows.length; i++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Steps ring : rings) {
                if (first + i >= ring.oldestNumber() && first + i <= ring.newestNumber()) {
                    low = Math.min(low, ring.lows[ring.slotOf(first + i)]);
                    high = Math.max(high, ring.highs[ring.slotOf(first + i)]);
                }
            }
            lows[i] = low > high ? Double.NaN : low;
            highs[i] = low > high ? Double.NaN : high;
        }
        return new Curve(lows, highs);
    }

    void write(DataOutput out) throws IOException {
        long first = oldestNumber();
        while (first <= newestNumber() && lows[slotOf(first)] > highs[slotOf(first)] && rises[slotOf(first)] == 0) {
            first++;
        }
        out.writeInt((int) length);
        out.writeLong(first);
        out.writeShort((int) (newestNumber() - first + 1));
        for (long number = first; number <= newestNumber(); number++) {
            int i = slotOf(number);
            out.writeDouble(lows[i]);
            out.writeDouble(highs[i]);
            out.writeDouble(areas[i]);
            out.writeInt(knownMillis[i]);
            out.writeDouble(rises[i]);
        }
    }

    static Steps read(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < Span.SHORTEST_KEPT_STEP) {
            throw new IOException("a step is too short");
        }
        var steps = new Steps(length);
        long first = in.readLong();
        for (int i = 0, count = in.readUnsignedShort(); i < count; i++) {
            steps.add(first + i, in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), in.readDouble());
        }
        return steps;
    }

    private void add(long number, double low, double high, double area, int millis, double rise) {
        if (empty) {
            empty = false;
            firstNumber = number;
        }
        for (long next = Math.max(newestNumber() + 1, number - lows.length + 1); next <= number; next++) {
            clear(slotOf(next));
        }
        newest = Math.max(newest, number - firstNumber);
        if (number >= oldestNumber()) {
            int i = slotOf(number);
            lows[i] = Math.min(lows[i], low);
            highs[i] = Math.max(highs[i], high);
            areas[i] += area;
            knownMillis[i] += millis;
            rises[i] += rise;
        }
    }

    private void clear(int slot) {
        lows[slot] = Double.POSITIVE_INFINITY;
        highs[slot] = Double.NEGATIVE_INFINITY;
        areas[slot] = 0;
        knownMillis[slot] = 0;
        rises[slot] = 0;
    }

    private long numberAt(long time) {
        return Math.floorDiv(time, length);
    }

    private long newestNumber() {
        return firstNumber + newest;
    }

    private long oldestNumber() {
        return newestNumber() + 1 - (empty ? 0 : lows.length);
    }

    private int slotOf(long number) {
        return Math.floorMod(number - firstNumber, lows.length);
    }
}
