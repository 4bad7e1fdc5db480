package org.oledgateway.render.layout;

import java.util.List;
import org.oledgateway.display.Frame;

/**
 * A frame, and what follows from it.
 *
 * @param pages how many the body has
 * @param readMillis how long this page, or the alert over it, needs to pass once; 0 if it stands still
 * @param nextChangeMillis how soon the frame changes by itself; {@link Long#MAX_VALUE} if never
 */
public record Composed(Frame frame, int pages, long readMillis, long nextChangeMillis, List<Button> buttons) {}
