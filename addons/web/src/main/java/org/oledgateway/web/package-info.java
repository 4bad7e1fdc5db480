/** The add-on's component: it puts the live page and the API on the servlet whiteboard. */
@NullMarked
package org.oledgateway.web;

import org.jspecify.annotations.NullMarked;
