/** Reading JSON. Only a bundle that uses this package needs nanojson, and embeds it. */
@NullMarked
package org.oledgateway.support.json;

import org.jspecify.annotations.NullMarked;
