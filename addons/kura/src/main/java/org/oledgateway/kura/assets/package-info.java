/** Shows and writes the channels of Kura's assets, with no wire graph. */
@NullMarked
package org.oledgateway.kura.assets;

import org.jspecify.annotations.NullMarked;
