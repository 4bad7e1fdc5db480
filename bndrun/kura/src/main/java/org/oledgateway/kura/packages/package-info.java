/** Tools of the build; nothing here is shipped. */
@NullMarked
package org.oledgateway.kura.packages;

import org.jspecify.annotations.NullMarked;
