/** Folds rows of widgets into lines and deals them out to pages, for pixels and cells alike. */
@NullMarked
package org.oledgateway.render.layout.rows;

import org.jspecify.annotations.NullMarked;
