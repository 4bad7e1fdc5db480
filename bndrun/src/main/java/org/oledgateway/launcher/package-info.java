/** Starts Felix with the bundles that lie inside the standalone jar. */
@NullMarked
package org.oledgateway.launcher;

import org.jspecify.annotations.NullMarked;
