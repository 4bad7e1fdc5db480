/** Turns fingers and keys into gestures, focus, edits and events. A display's input runs on its render thread. */
@NullMarked
package org.oledgateway.render.input;

import org.jspecify.annotations.NullMarked;
