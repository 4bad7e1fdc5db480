/** The one reader of settings. */
@NullMarked
package org.oledgateway.support.settings;

import org.jspecify.annotations.NullMarked;
