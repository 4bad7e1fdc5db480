package org.oledgateway.render.schedule;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.layout.PageTimer;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.time.Scheduler;

/** Whose turn it is on one display: a command's, or that of one of the screens with the highest priority. */
public final class Turns {
    private static final Body EMPTY = new Body.Empty();

    private Body body = EMPTY;
    private PageTimer timer = new PageTimer(null, 0);
    private List<ScreenSpec> all = List.of();
    private List<ScreenSpec> present = List.of();
    private List<ScreenSpec> candidates = List.of();
    /** Whether the screen that is up was asked for by name, and so need not be among the candidates. */
    private boolean requested;

    public Body body() {
        return body;
    }

    public PageTimer timer() {
        return timer;
    }

    public @Nullable ScreenSpec screen() {
        return body instanceof Body.Screen screen ? screen.spec() : null;
    }

    /**
     * Takes note of the screens that ask for a turn now.
     *
     * @return the one that has newly come and takes the display over, as an alarm's screen does; null if none has
     */
    public @Nullable ScreenSpec offer(AvailableScreens screens, boolean hasInput, long now) {
        List<ScreenSpec> before = present;
        List<ScreenSpec> known = all;
        all = screens.all();
        present = screens.present();
        candidates = screens.takingTurns(hasInput);
        if (present.equals(before)) {
            return null;
        }
        for (ScreenSpec screen : candidates) {
            // Above the default priority, one that joins others of its own is a second alarm.
            boolean outranks =
                    screen.priority() > 0 || before.stream().allMatch(other -> other.priority() < screen.priority());
            if (outranks && AvailableScreens.named(before, screen.name()) == null) {
                takeOver(screen, AvailableScreens.named(known, screen.name()) != null, now);
                return screen;
            }
        }
        return null;
    }

    /** The screens of the highest priority. */
    public List<ScreenSpec> candidates() {
        return candidates;
    }

    /** Whether a command has put up what is there, and no screen's priority. */
    public boolean isCommanded() {
        return requested || !(body instanceof Body.Screen || body instanceof Body.Empty);
    }

    /** Obeys a command that has just been given. */
    public void obey(Commands.Command command, AvailableScreens screens, long now) {
        ScreenSpec screen = command.screen() == null ? null : screens.requested(command.screen());
        requested = screen != null;
        if (requested) {
            begin(screen, now);
        }
    }

    /**
     * Brings the turn up to date.
     *
     * @param commanded what a command has put up in place of the screens
     * @param held whether somebody is at the panel, so that neither page nor turn may end by time
     */
    public void advance(@Nullable Body commanded, AvailableScreens screens, boolean held, long now) {
        ScreenSpec current = screen();
        if (commanded != null) {
            requested = false;
            if (commanded != body && !commanded.equals(body)) {
                begin(commanded, null, now);
            }
        } else {
            ScreenSpec latest = current == null
                    ? null
                    : requested
                            ? screens.requested(current.name())
                            : AvailableScreens.named(candidates, current.name());
            if (latest == null || (!held && now >= turnDue())) {
                pass(1, now);
            } else if (latest != current) {
                begin(latest, now);
            }
        }
        if (!held && now >= timer.pageDue()) {
            timer.flip(1, now);
        }
    }

    /** When {@link #advance} will change something by itself, unless it is held. */
    public long due() {
        return Math.min(timer.pageDue(), turnDue());
    }

    /** Goes to the next page or the one before, and past the ends to the neighbouring screen. */
    public void turnPage(int step, long now) {
        if (timer.canFlip(step) || (candidates.size() <= 1 && !requested)) {
            timer.flip(step, now);
            timer.restartTurn(now);
        } else {
            pass(step, now);
        }
    }

    private long turnDue() {
        return requested || candidates.size() > 1 ? timer.turnDue() : Scheduler.NEVER;
    }

    /**
     * An alarm does not wait for the end of a turn, unless a screen that is as important was asked for.
     *
     * @param byCondition false for a screen that has only just been configured, which waits among its equals
     */
    private void takeOver(ScreenSpec screen, boolean byCondition, long now) {
        ScreenSpec current = screen();
        if (current != null && (screen.priority() > current.priority() || (byCondition && !requested))) {
            requested = false;
            begin(screen, now);
        }
    }

    /** Hands the turn to the candidate that comes after the current screen by name, or before it. */
    private void pass(int step, long now) {
        requested = false;
        ScreenSpec current = screen();
        if (candidates.isEmpty() || current == null) {
            begin(candidates.isEmpty() ? null : candidates.get(0), now);
            return;
        }
        int passed = (int) candidates.stream()
                .mapToInt(candidate -> candidate.name().compareToIgnoreCase(current.name()))
                .filter(order -> step > 0 ? order <= 0 : order < 0)
                .count();
        begin(candidates.get(Math.floorMod(step > 0 ? passed : passed - 1, candidates.size())), now);
    }

    private void begin(@Nullable ScreenSpec screen, long now) {
        if (screen == null) {
            begin(EMPTY, null, now);
        } else {
            begin(new Body.Screen(screen), screen.duration(), now);
        }
    }

    private void begin(Body next, @Nullable Duration turn, long now) {
        body = next;
        timer = new PageTimer(turn, now);
    }
}
