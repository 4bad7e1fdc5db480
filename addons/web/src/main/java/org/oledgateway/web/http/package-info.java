/** Requests, replies and routes on a servlet that never waits for a client. */
@NullMarked
package org.oledgateway.web.http;

import org.jspecify.annotations.NullMarked;
