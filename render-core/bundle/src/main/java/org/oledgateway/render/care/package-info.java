/** What spares a panel: the care settings and the wear record. */
@NullMarked
package org.oledgateway.render.care;

import org.jspecify.annotations.NullMarked;
