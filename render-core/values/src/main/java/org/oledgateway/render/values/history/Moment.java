package org.oledgateway.render.values.history;

/**
 * One time on both clocks. Readings are timed by the scheduler's, which is never stepped, and filed by the calendar's.
 *
 * @param now by the scheduler
 * @param offset what makes a calendar time of one of the scheduler's
 * @param midnight the calendar time at which this day began, and {@code nextMidnight} that at which it ends
 */
record Moment(long now, long offset, boolean clockIsSet, long midnight, long nextMidnight) {
    long calendarNow() {
        return now + offset;
    }

    /** The calendar time at which the span begins. */
    long start(Span span) {
        return span.isToday() ? midnight : calendarNow() - span.millis();
    }
}
