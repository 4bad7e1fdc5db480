/** Deadlines for other bundles' code, so that a call that throws or hangs harms only its own contribution. */
@NullMarked
package org.oledgateway.render.guard;

import org.jspecify.annotations.NullMarked;
