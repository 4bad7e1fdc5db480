/** Sums and conditions: how they are written, and what they come to. */
@NullMarked
package org.oledgateway.render.values.expression;

import org.jspecify.annotations.NullMarked;
