/** What only the standalone jar's own Jetty is told. No other package needs Jetty. */
@NullMarked
package org.oledgateway.web.jetty;

import org.jspecify.annotations.NullMarked;
