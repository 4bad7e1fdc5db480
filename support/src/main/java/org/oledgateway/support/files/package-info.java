/** Noticing that a file has changed, and that it has come to rest. */
@NullMarked
package org.oledgateway.support.files;

import org.jspecify.annotations.NullMarked;
