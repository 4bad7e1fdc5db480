package org.oledgateway.render.input;

import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.Pin;

/** What working a control does beyond the menus. */
interface ControlEffects {
    void change(String display, Item.Interactive control, String value, PanelWords words);

    /** Whether a code may be tried on this screen now. If not, the display says how long to wait. */
    boolean mayTryPin(String display, String screen, PanelWords words);

    /** Whether this code opens the screen. If not, the display says so. */
    boolean tryPin(String display, String screen, Pin pin, String code, PanelWords words);
}
