package org.oledgateway.render.screen.control;

import org.jspecify.annotations.Nullable;

/** Leaves the screen. No row has it: it is offered where the input has no other way back. */
record BackControl() implements Control {
    @Override
    public String target() {
        return "";
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.labelled(Look.Shape.BACK, PanelWords.ENGLISH.get(PanelWords.Word.BACK));
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.leave();
    }
}
