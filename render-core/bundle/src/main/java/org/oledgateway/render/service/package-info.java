/** The services that the render bundle publishes, and the parts behind them put together. */
@NullMarked
package org.oledgateway.render.service;

import org.jspecify.annotations.NullMarked;
