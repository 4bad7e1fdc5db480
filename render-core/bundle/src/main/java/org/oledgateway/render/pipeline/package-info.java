/** One pipeline for each display, on a thread of its own: from what is to be shown to the frame for its worker. */
@NullMarked
package org.oledgateway.render.pipeline;

import org.jspecify.annotations.NullMarked;
