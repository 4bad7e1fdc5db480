/** What the components of all display drivers share. Each driver embeds it. */
@NullMarked
package org.oledgateway.support.driver;

import org.jspecify.annotations.NullMarked;
