/** Reads picture files and fits them to panels. */
@NullMarked
package org.oledgateway.render.image;

import org.jspecify.annotations.NullMarked;
