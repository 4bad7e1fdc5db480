/** The commands of the scope {@code oled}. Each returns its answer as text, and throws one line for a mistake. */
@NullMarked
package org.oledgateway.console;

import org.jspecify.annotations.NullMarked;
