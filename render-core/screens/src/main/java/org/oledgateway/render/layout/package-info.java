/** Turns what is to be shown into a frame for one panel, with no thread, clock or framework. */
@NullMarked
package org.oledgateway.render.layout;

import org.jspecify.annotations.NullMarked;
