/** Turning bytes into text. */
@NullMarked
package org.oledgateway.support.text;

import org.jspecify.annotations.NullMarked;
