/** The published screens, and what is reported about them. */
@NullMarked
package org.oledgateway.render.catalog;

import org.jspecify.annotations.NullMarked;
