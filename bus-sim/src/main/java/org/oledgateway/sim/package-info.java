/** The bus service on models of the chips. They share no constants with the drivers, so that they can disagree with them. */
@NullMarked
package org.oledgateway.sim;

import org.jspecify.annotations.NullMarked;
