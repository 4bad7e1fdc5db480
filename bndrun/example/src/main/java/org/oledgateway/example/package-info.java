/** The manual's example of a bundle that adds content. */
@NullMarked
package org.oledgateway.example;

import org.jspecify.annotations.NullMarked;
