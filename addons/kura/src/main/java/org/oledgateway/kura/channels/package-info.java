/** What an asset's channels mean, whether they are reached directly or through the wire graph. */
@NullMarked
package org.oledgateway.kura.channels;

import org.jspecify.annotations.NullMarked;
