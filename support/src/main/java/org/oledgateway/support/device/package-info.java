/** What the drivers' configurations share: forms for Metatype, their reading, and start-up sequences. */
@NullMarked
package org.oledgateway.support.device;

import org.jspecify.annotations.NullMarked;
