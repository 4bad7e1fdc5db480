/** Who may ask: this machine, or whoever has the token. */
@NullMarked
package org.oledgateway.web.access;

import org.jspecify.annotations.NullMarked;
