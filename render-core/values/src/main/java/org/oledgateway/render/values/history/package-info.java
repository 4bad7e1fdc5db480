/** What keys have been: their rates, extremes, totals and curves, and the files that keep them. */
@NullMarked
package org.oledgateway.render.values.history;

import org.jspecify.annotations.NullMarked;
