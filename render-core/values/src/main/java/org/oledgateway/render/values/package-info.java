/** Live values: those that are set, those that are read from sources, and the built-in ones. */
@NullMarked
package org.oledgateway.render.values;

import org.jspecify.annotations.NullMarked;
