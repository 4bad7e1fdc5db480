package org.oledgateway.render.layout;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Format;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.values.Readings;

/** Which page of a screen or text is up, and for how long. */
public final class PageTimer {
    private static final long NEVER = Long.MAX_VALUE;
    private static final long SHORTEST_PAGE_MILLIS = 2_000;
    private static final long LONGEST_PAGE_MILLIS = 5_000;

    /** Text that keeps changing faster than this goes on scrolling, or its end would never show. */
    private static final long RESTLESS_MILLIS = 3_000;

    private final @Nullable Duration turn;
    private long turnStart;
    private long pageStart;
    private int page;
    private boolean seenAll;
    private int pages = 1;
    private int weight = 1;
    private int allWeights = 1;
    private long readMillis;
    private long scrollStart;
    private int movingText;
    private long textChangedAt;
    private int quickChanges;

    /** A null {@code turn} lasts for ever. */
    public PageTimer(@Nullable Duration turn, long now) {
        this.turn = turn;
        turnStart = now;
        pageStart = now;
        scrollStart = now;
    }

    /** A screen that has been up, alone, for {@code millis}: on the page that time has come to, or the one given. */
    public static Composed preview(
            ScreenSpec spec,
            Format format,
            long millis,
            @Nullable Integer wantedPage,
            Readings readings,
            @Nullable Font extraFont) {
        var compositor = new Compositor(format);
        Body body = new Body.Screen(spec);
        // As with keys, so that the author sees every page.
        var keys = new Interaction(false, true, false, null, null, null, PanelWords.ENGLISH);
        BiFunction<Integer, Long, Composed> compose = (page, shown) -> compositor.compose(
                new Scene(body, page, shown, null, List.of(), null, 0, 0, keys, 0, extraFont), readings);
        if (wantedPage != null) {
            return compose.apply(wantedPage, millis);
        }
        var timer = new PageTimer(spec.duration(), 0);
        List<Long> starts = new ArrayList<>();
        do {
            starts.add(timer.pageStart);
            timer.learn(compose.apply(timer.page, 0L));
            timer.flip(1, timer.pageEnd());
        } while (timer.page > 0);
        long into = starts.size() == 1 ? millis : millis % timer.pageStart;
        int page = starts.size() - 1;
        while (page > 0 && starts.get(page) > into) {
            page--;
        }
        return compose.apply(page, into - starts.get(page));
    }

    public int page() {
        return page;
    }

    /** How long the page has had the texts that move on it. */
    public long pageMillis(long now) {
        return now - scrollStart;
    }

    /** Has a new text begin at its start. Returns whether the frame must be composed again for that. */
    public boolean restartsFor(Composed composed, long now) {
        if (composed.movingText() == movingText) {
            return false;
        }
        movingText = composed.movingText();
        quickChanges = now - textChangedAt < RESTLESS_MILLIS ? quickChanges + 1 : 0;
        textChangedAt = now;
        boolean restarts = movingText != 0 && now > scrollStart && (quickChanges < 4 || composed.page() != page);
        scrollStart = restarts ? now : scrollStart;
        return restarts;
    }

    /** Takes note of how the page came out. */
    public void learn(Composed composed) {
        pages = Math.max(1, composed.pages());
        page = composed.page();
        weight = composed.pageWeights().get(page);
        allWeights = 0;
        for (int i = 0; i < pages; i++) {
            allWeights += composed.pageWeights().get(i);
        }
        readMillis = composed.readMillis();
    }

    /** When the next page is due. */
    public long pageDue() {
        return pages == 1 ? NEVER : pageEnd();
    }

    /** When the turn is over: not before every page has been up and every line has scrolled through. */
    public long turnDue() {
        long end = turn == null ? NEVER : turnStart + turn.toMillis();
        if (pages == 1) {
            return Math.max(end, readUntil());
        }
        if (!seenAll && page < pages - 1) {
            return NEVER;
        }
        // It ends with a page, so that none is up for a mere moment.
        return end <= pageEnd() ? pageEnd() : NEVER;
    }

    /** Moves on by a page, or back, around the ends. */
    public void flip(int step, long now) {
        seenAll |= page == pages - 1;
        page = Math.floorMod(page + step, pages);
        pageStart = now;
        scrollStart = now;
    }

    /** Whether a flip would stay within the pages. */
    public boolean canFlip(int step) {
        return page + step >= 0 && page + step < pages;
    }

    public void restartTurn(long now) {
        turnStart = now;
    }

    private long pageEnd() {
        long share = turn == null ? LONGEST_PAGE_MILLIS : (turn.toMillis() + allWeights - 1) / Math.max(1, allWeights);
        long still = weight == 0
                ? SHORTEST_PAGE_MILLIS
                : weight * Math.max(SHORTEST_PAGE_MILLIS, Math.min(share, LONGEST_PAGE_MILLIS));
        return Math.max(pageStart + still, readUntil());
    }

    /** A text that came late gets time too, but no row can hold the page for ever. */
    private long readUntil() {
        return Math.min(scrollStart, pageStart + readMillis) + readMillis;
    }
}
