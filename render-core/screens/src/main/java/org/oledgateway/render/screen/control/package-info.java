/** What a person can work in a row. A control is one class, and a word in {@link Controls}. */
@NullMarked
package org.oledgateway.render.screen.control;

import org.jspecify.annotations.NullMarked;
