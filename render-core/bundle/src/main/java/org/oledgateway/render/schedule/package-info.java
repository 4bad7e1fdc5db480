/** What each display is to show: commands, alerts, layers, and the screens in their turns. */
@NullMarked
package org.oledgateway.render.schedule;

import org.jspecify.annotations.NullMarked;
