/** What can be known of the system's clock. */
@NullMarked
package org.oledgateway.support.time;

import org.jspecify.annotations.NullMarked;
