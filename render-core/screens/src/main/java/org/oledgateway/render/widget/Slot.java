package org.oledgateway.render.widget;

import org.oledgateway.render.screen.Item;

/** Holds the present state of one item of a screen, so that a layout can outlive its values. */
public interface Slot {
    /** Takes the item's next state, unless that needs other room or another widget. Returns whether it took it. */
    boolean fill(Item next);
}
