package org.oledgateway.render.screen.control;

/** All that a control or its editor can bring about. Each ends an open editor. */
public interface Actions {
    /** Sends the tap of the control's button. */
    void tap();

    /** Asks for the control's key to take this value. */
    void change(String value);

    /** Opens this editor, in place of any that is open. */
    void edit(Editor editor);

    /** Ends the editor with no result. */
    void discard();

    /** Tries this code on the locked screen that is being opened. */
    void unlock(String code);

    void open(String screen);

    /** Returns to the screen that opened this one. */
    void leave();
}
