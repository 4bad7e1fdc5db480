/** Time and threads, behind one interface so that tests need neither. */
@NullMarked
package org.oledgateway.render.time;

import org.jspecify.annotations.NullMarked;
