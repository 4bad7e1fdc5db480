package org.oledgateway.render.layout;

import java.util.List;
import org.oledgateway.display.Frame;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * A frame, and what follows from it.
 *
 * @param page the one that was drawn, from 0: the page of the focus, or else the one that the scene asked for
 * @param pageWeights for each page of the body, its share of the turn relative to the others; 0 for the shortest time
 * @param readMillis how long this page, or the alert over it, needs to pass once; 0 if it stands still
 * @param nextChangeMillis how soon the frame changes by itself; {@link Long#MAX_VALUE} if never
 * @param movingText stands for the texts on this page that do not show all at once, but for their digits; 0 if there are none
 * @param targets what can be pressed on this page, in reading order; none under an alert
 * @param controls those on each of a screen's pages, in reading order
 */
public record Composed(
        Frame frame,
        int page,
        List<Integer> pageWeights,
        long readMillis,
        long nextChangeMillis,
        int movingText,
        List<Target> targets,
        List<List<PlacedControl>> controls) {
    /** How many the body has. */
    public int pages() {
        return pageWeights.size();
    }
}
