/** Between the picture as its reader sees it and the glass as it is mounted. */
@NullMarked
package org.oledgateway.support.geometry;

import org.jspecify.annotations.NullMarked;
