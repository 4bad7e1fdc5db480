package org.oledgateway.render.values.history;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Quantity;

/** Records one key. A reading holds until the next one, or until it expires. Its times are the scheduler's. */
final class KeyHistory implements History {
    /** In place of the beginning of a gap. */
    private static final long NO_GAP = Long.MAX_VALUE;

    private static final long BEFORE_THIS_RUN = Long.MIN_VALUE;

    /** In place of the time of a reading that a broker had retained. */
    private static final long UNKNOWN = Long.MAX_VALUE;

    private final Moments moments;
    private final Timeline timeline;
    private Needs needs = Needs.NOTHING;
    private @Nullable TrendSamples samples;
    private @Nullable Object lastGiven;

    private @Nullable Counter counter;
    private String unit = "";
    private long unitChangedAt = Long.MIN_VALUE;
    private double rate = Double.NaN;

    private long readAt = UNKNOWN;
    private long expiresAt = Long.MIN_VALUE;

    /** Up to when the last reading has been filed. */
    private long knownUntil = BEFORE_THIS_RUN;

    private long gapSinceFall = NO_GAP;

    KeyHistory(Moments moments) {
        this.moments = moments;
        timeline = new Timeline(moments.now());
    }

    /** Takes up what an earlier run has kept. */
    synchronized void continueFrom(KeptHistory kept) {
        timeline.continueFrom(kept, catchUp());
        if (counter == null) {
            counter = kept.counter();
            unit = kept.unit();
        }
    }

    /** What it recorded for other needs goes on until {@link #dropUnneeded}. */
    synchronized void need(Needs wanted) {
        long now = catchUp().now();
        needs = wanted;
        timeline.provide(wanted.steps());
        boolean holds = counter != null && now < expiresAt;
        double reading = counter == null ? Double.NaN : counter.last().doubleValue();
        if (holds) {
            timeline.hold(reading, now, now);
        }
        if (!wanted.samples()) {
            samples = null;
        } else if (samples == null) {
            samples = new TrendSamples();
            if (holds) {
                samples.add(reading, now, -1);
            }
        }
    }

    synchronized Needs needs() {
        return needs;
    }

    synchronized void dropUnneeded() {
        timeline.keepOnly(needs.steps());
    }

    /** How many rings of steps it records. */
    synchronized int size() {
        return timeline.size();
    }

    /** Takes what the key is now, unless it has heard that already. */
    @SuppressWarnings("ReferenceEquality") // an equal reading that is given again counts again
    synchronized void hear(@Nullable Given given) {
        Object identity = given == null ? null : given.identity();
        if (identity == lastGiven) {
            return;
        }
        lastGiven = identity;
        long now = catchUp().now();
        Quantity reading = given == null ? null : Quantity.of(given.text());
        long until = given == null ? now : given.expiresAt(needs.lifetime());
        if (given == null || reading == null || until <= now) {
            expiresAt = Math.min(expiresAt, now - 1);
            return;
        }
        adoptUnit(reading.unit(), now);
        long gap = now <= expiresAt ? NO_GAP : knownUntil;
        count(reading.number(), given.timely() ? given.time() : UNKNOWN, gap, now);
        timeline.hold(reading.number().doubleValue(), now, now);
        if (samples != null) {
            samples.add(reading.number().doubleValue(), now, gap == NO_GAP || gap == BEFORE_THIS_RUN ? -1 : now - gap);
        }
        knownUntil = now;
        expiresAt = until;
    }

    @Override
    public synchronized double rate() {
        return rate;
    }

    @Override
    public synchronized @Nullable Summary over(Span span) {
        Moment moment = catchUp();
        long start = moment.start(span);
        Summary summary = Steps.summary(timeline.ringsOf(span, moment), start, unit);
        if (summary == null || start - moment.offset() < unitChangedAt) {
            return null;
        }
        boolean partial = span.step() >= Span.SHORTEST_KEPT_STEP && timeline.waitsForClock(moment);
        return partial ? new Summary(summary.min(), summary.max(), summary.mean(), Double.NaN, unit) : summary;
    }

    @Override
    public synchronized Curve curve(@Nullable Span span) {
        if (span == null) {
            return samples == null ? Curve.EMPTY : samples.curve();
        }
        Moment moment = catchUp();
        List<Steps> rings = timeline.ringsOf(span, moment);
        // A day of more than 25 hours, where a zone changes by two, has more steps than a ring.
        long start = Math.max(moment.start(span), moment.calendarNow() - span.millis());
        return rings.isEmpty() ? Curve.EMPTY : Steps.curve(rings, start, moment.calendarNow());
    }

    /** Whether nothing is known that any span reaches. It lets go of what none does. */
    synchronized boolean isForgotten() {
        Moment moment = catchUp();
        timeline.forgetOld(moment);
        return moment.now() >= expiresAt && timeline.isEmpty(moment);
    }

    /** The calendar time up to which a file would know the key; {@link Long#MIN_VALUE} if none can be written now. */
    synchronized long keepableUntil() {
        Moment moment = catchUp();
        boolean keepable = needs.isKept() && knownUntil != BEFORE_THIS_RUN && timeline.mayBeWritten(moment);
        return keepable ? knownUntil + moment.offset() : Long.MIN_VALUE;
    }

    /** Null if no file can be written now. */
    synchronized @Nullable KeptHistory toKeep() {
        long until = keepableUntil();
        return counter == null || until == Long.MIN_VALUE
                ? null
                : new KeptHistory(until, counter, unit, timeline.joined(catchUp()));
    }

    /** Files the last reading for as long as it has held. */
    private Moment catchUp() {
        Moment moment = moments.now();
        timeline.follow(moment);
        long until = Math.min(moment.now(), expiresAt);
        if (counter != null && until > knownUntil) {
            timeline.hold(counter.last().doubleValue(), knownUntil, until);
            knownUntil = until;
        }
        if (counter != null && moment.now() < expiresAt) {
            timeline.hold(counter.last().doubleValue(), until, until);
        }
        return moment;
    }

    /** Watts and kilowatts do not add up, so another unit begins a new history. */
    private void adoptUnit(String other, long now) {
        if (!other.isEmpty() && !unit.isEmpty() && !other.equals(unit)) {
            timeline.clear();
            samples = samples == null ? null : new TrendSamples();
            counter = null;
            unitChangedAt = now;
        }
        unit = other.isEmpty() ? unit : other;
    }

    /**
     * A rise across a gap is filed where the gap began. So it counts only for a span that holds the whole gap, and three
     * days without news are not booked on the fourth.
     */
    private void count(BigDecimal reading, long time, long gap, long now) {
        Counter before = counter;
        counter = before == null ? new Counter(reading, null) : before.after(reading);
        boolean glitch = before != null && before.endsGlitch(reading);
        double rise = before == null ? 0 : before.riseTo(reading);
        long since = glitch ? Math.min(gap, gapSinceFall) : gap;
        if (rise > 0 && since == BEFORE_THIS_RUN) {
            timeline.riseBeforeThisRun(rise);
        } else if (rise > 0) {
            timeline.rise(rise, since == NO_GAP ? now : since);
        }
        boolean fell = before != null && reading.compareTo(before.last()) < 0;
        boolean steady = before != null && gap == NO_GAP && !glitch && !fell && time != UNKNOWN;
        rate = steady && time > readAt ? rise * 1000 / (double) (time - readAt) : Double.NaN;
        readAt = time;
        gapSinceFall = fell ? gap : Math.min(gap, gapSinceFall);
    }
}
