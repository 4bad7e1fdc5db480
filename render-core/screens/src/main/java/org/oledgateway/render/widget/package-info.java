/** The things that a row is made of. Each measures and draws itself, on pixels and on character cells. */
@NullMarked
package org.oledgateway.render.widget;

import org.jspecify.annotations.NullMarked;
