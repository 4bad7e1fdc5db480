/** Finds what is legal in a screen but probably not meant. */
@NullMarked
package org.oledgateway.render.screen.notes;

import org.jspecify.annotations.NullMarked;
