/** A PNG writer that needs no {@code java.desktop}, which a trimmed runtime lacks. */
@NullMarked
package org.oledgateway.support.png;

import org.jspecify.annotations.NullMarked;
