/** What widgets draw on: pixels, character cells, and the time that a page has been showing. */
@NullMarked
package org.oledgateway.render.draw;

import org.jspecify.annotations.NullMarked;
