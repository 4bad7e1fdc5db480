/** The command that gives the manual's figures, and what its parts share. */
@NullMarked
package org.oledgateway.benchmarks;

import org.jspecify.annotations.NullMarked;
