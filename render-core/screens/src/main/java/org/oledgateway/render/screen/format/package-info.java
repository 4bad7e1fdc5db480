/** How a placeholder writes its value. A format is one class, and a word in {@code ValueParser}. */
@NullMarked
package org.oledgateway.render.screen.format;

import org.jspecify.annotations.NullMarked;
