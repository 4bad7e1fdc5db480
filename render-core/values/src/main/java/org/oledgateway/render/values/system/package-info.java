/** The built-in values, and those from files. What a machine does not have is missing. */
@NullMarked
package org.oledgateway.render.values.system;

import org.jspecify.annotations.NullMarked;
