package org.oledgateway.render.layout;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * What a person is doing with the screen, as far as it shows.
 *
 * @param touch whether the display has touch, and so needs targets that a finger can hit
 * @param keys whether the display has keys
 * @param offersBack whether {@link PlacedControl#BACK} is shown after the screen's own controls
 * @param focus the page that holds it is shown, whatever page the scene asks for
 * @param pressed what is under a finger or a held key
 * @param words those of the screen's language
 */
public record Interaction(
        boolean touch,
        boolean keys,
        boolean offersBack,
        @Nullable PlacedControl focus,
        @Nullable Target pressed,
        @Nullable Dialog dialog,
        PanelWords words) {
    /** On a display that has no input. */
    public static final Interaction NONE = new Interaction(false, false, false, null, null, null, PanelWords.ENGLISH);

    /** Whether anything can work the controls: a finger, keys, or a command that has moved the focus. */
    boolean hasInput() {
        return touch || keys || offersBack || focus != null || dialog != null;
    }
}
