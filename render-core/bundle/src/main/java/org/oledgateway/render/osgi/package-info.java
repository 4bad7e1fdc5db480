/** The Declarative Services components: all that the render bundle knows of the framework. */
@NullMarked
package org.oledgateway.render.osgi;

import org.jspecify.annotations.NullMarked;
