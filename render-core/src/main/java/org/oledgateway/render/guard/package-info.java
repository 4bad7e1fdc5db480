/** Runs other bundles' code so that it can harm nothing but its own contribution. */
@NullMarked
package org.oledgateway.render.guard;

import org.jspecify.annotations.NullMarked;
