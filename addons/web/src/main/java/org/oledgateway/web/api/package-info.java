/** The routes, each a thin adapter on a service of the gateway. */
@NullMarked
package org.oledgateway.web.api;

import org.jspecify.annotations.NullMarked;
