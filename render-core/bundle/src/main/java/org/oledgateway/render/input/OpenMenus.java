package org.oledgateway.render.input;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.control.PlacedControl;

/** The screens that a person has gone into on one display, and which of their locks have been opened. */
final class OpenMenus {
    /** A screen that was gone into. */
    static final class Opened {
        final String screen;
        /** The control that had the focus before. */
        final @Nullable PlacedControl from;

        final boolean byKeys;
        /** A screen whose PIN is changed is locked again. */
        @Nullable
        Pin unlockedWith;

        Opened(String screen, @Nullable PlacedControl from, boolean byKeys) {
            this.screen = screen;
            this.from = from;
            this.byKeys = byKeys;
        }

        boolean isLocked(ScreenSpec spec) {
            return spec.pin() != null && !spec.pin().equals(unlockedWith);
        }
    }

    private final Deque<Opened> menus = new ArrayDeque<>();

    boolean isEmpty() {
        return menus.isEmpty();
    }

    Opened innermost() {
        return menus.element();
    }

    /** Menus that lead to each other would nest without end, so one that is open already is returned to. */
    void open(String screen, @Nullable PlacedControl from, boolean byKeys) {
        PlacedControl before = from;
        while (menus.stream().anyMatch(opened -> opened.screen.equals(screen))) {
            before = menus.pop().from;
        }
        menus.push(new Opened(screen, before, byKeys));
    }

    /** Returns the control that had the focus before. */
    @Nullable
    PlacedControl leave() {
        return menus.pop().from;
    }

    void clear() {
        menus.clear();
    }

    /** Leaves the menus that are gone, and those behind a screen that has become locked. Returns whether it left any. */
    boolean leaveUnreachable(AvailableScreens screens) {
        int open = menus.size();
        while (menus.stream().anyMatch(opened -> blocks(opened, screens.openable(opened.screen)))) {
            menus.pop();
        }
        return menus.size() < open;
    }

    private boolean blocks(Opened opened, @Nullable ScreenSpec screen) {
        return screen == null || (opened.isLocked(screen) && !opened.equals(innermost()));
    }
}
