/** What only the standalone jar does once its bundles run: the order of starting, the shell on standard input, the demo. */
@NullMarked
package org.oledgateway.standalone;

import org.jspecify.annotations.NullMarked;
