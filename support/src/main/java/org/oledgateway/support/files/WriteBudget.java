package org.oledgateway.support.files;

/** Allows a burst of writes and from then on one a period, so that nothing can wear a memory card out. */
public final class WriteBudget {
    private final int burst;
    private final long periodMillis;
    private final long leastGapMillis;

    /** When the writes so far would have been made at one a period. */
    private long paidUntil = Long.MIN_VALUE;

    private volatile long nextAt = Long.MIN_VALUE;

    public WriteBudget(int burst, long periodMillis, long leastGapMillis) {
        this.burst = burst;
        this.periodMillis = periodMillis;
        this.leastGapMillis = leastGapMillis;
    }

    /** When the next write is allowed. */
    public long nextAt() {
        return nextAt;
    }

    public synchronized void spend(long now) {
        paidUntil = Math.max(paidUntil, now) + periodMillis;
        nextAt = Math.max(now + leastGapMillis, paidUntil - (burst - 1) * periodMillis);
    }
}
