package org.oledgateway.render.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.values.Readings;

/** The screens as one display finds them at one moment, with their conditions tested. */
public final class AvailableScreens {
    private final List<ScreenSpec> all;
    private final Function<ScreenSpec, Readings> readings;
    private final List<ScreenSpec> present = new ArrayList<>();
    private @Nullable ScreenSpec strip;
    private @Nullable ScreenSpec firstMenu;

    /**
     * Sorts out the screens.
     *
     * @param all every screen there is, by name
     */
    public AvailableScreens(List<ScreenSpec> all, Destination destination, Function<ScreenSpec, Readings> readings) {
        this.all = all;
        this.readings = readings;
        for (ScreenSpec screen : all) {
            if (!DisplaySelector.of(screen.display()).selects(destination)
                    || !(canOpen(screen) || (screen.darkens() && screen.isWanted(readings(screen))))) {
                continue;
            }
            if (screen.isStrip()) {
                strip = higher(strip, screen);
            } else if (screen.isMenu()) {
                firstMenu = higher(firstMenu, screen);
            } else if (screen.takesTurns()) {
                present.add(screen);
            }
        }
    }

    List<ScreenSpec> all() {
        return all;
    }

    /** Those that ask for a turn, by name. */
    List<ScreenSpec> present() {
        return present;
    }

    /**
     * Those that take turns: the present ones of the highest priority. Without an input, a screen of nothing but buttons
     * gives way to the others.
     */
    List<ScreenSpec> takingTurns(boolean hasInput) {
        if (present.size() <= 1) {
            return present;
        }
        int top = present.stream().mapToInt(ScreenSpec::priority).max().orElseThrow();
        List<ScreenSpec> highest =
                present.stream().filter(screen -> screen.priority() == top).toList();
        List<ScreenSpec> useful = highest.stream()
                .filter(screen -> hasInput || !screen.hasOnlyButtons(readings(screen)))
                .toList();
        return useful.isEmpty() ? highest : useful;
    }

    /** Those that are there because of the values, and rank above the default priority or above all other screens. */
    public List<ScreenSpec> alarms() {
        List<ScreenSpec> alarms = new ArrayList<>();
        for (ScreenSpec screen : present) {
            if (outranks(screen) && screen.comesAndGoes() && !screen.darkens()) {
                alarms.add(screen);
            }
        }
        return alarms;
    }

    public @Nullable ScreenSpec strip() {
        return strip;
    }

    /** By priority, then by name. */
    public @Nullable ScreenSpec firstMenu() {
        return firstMenu;
    }

    /** The screen that a command asks for, whatever its condition; null if it is gone, locked or has nothing to show. */
    @Nullable
    ScreenSpec requested(String name) {
        ScreenSpec screen = named(all, name);
        return screen == null || screen.pin() != null || screen.isEmpty(readings(screen)) ? null : screen;
    }

    /** The screen that a control leads to. Its condition must hold: an alarm's screen would otherwise be untrue. */
    public @Nullable ScreenSpec openable(String name) {
        ScreenSpec screen = named(all, name);
        return screen != null && !screen.isStrip() && canOpen(screen) ? screen : null;
    }

    public Readings readings(ScreenSpec screen) {
        return readings.apply(screen);
    }

    static @Nullable ScreenSpec named(List<ScreenSpec> screens, String name) {
        for (ScreenSpec screen : screens) {
            if (screen.name().equalsIgnoreCase(name)) {
                return screen;
            }
        }
        return null;
    }

    private boolean outranks(ScreenSpec screen) {
        for (ScreenSpec other : present) {
            if (!other.equals(screen) && other.priority() >= screen.priority()) {
                return screen.priority() > 0;
            }
        }
        return screen.priority() > 0 || present.size() > 1;
    }

    private boolean canOpen(ScreenSpec screen) {
        Readings values = readings(screen);
        return screen.isWanted(values) && !screen.isEmpty(values);
    }

    private static ScreenSpec higher(@Nullable ScreenSpec best, ScreenSpec other) {
        return best == null || other.priority() > best.priority() ? other : best;
    }
}
