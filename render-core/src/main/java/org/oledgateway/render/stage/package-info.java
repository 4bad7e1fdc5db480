/** Decides what each display shows, and when it is drawn again. */
@NullMarked
package org.oledgateway.render.stage;

import org.jspecify.annotations.NullMarked;
