/** For character modules: what their ROM has, and which shapes get the eight slots of CGRAM. */
@NullMarked
package org.oledgateway.kit.characters;

import org.jspecify.annotations.NullMarked;
