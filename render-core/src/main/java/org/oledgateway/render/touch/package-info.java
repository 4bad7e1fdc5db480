/** Turns contacts into events and gestures, and delivers them. */
@NullMarked
package org.oledgateway.render.touch;

import org.jspecify.annotations.NullMarked;
