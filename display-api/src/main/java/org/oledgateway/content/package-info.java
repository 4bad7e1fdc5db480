/** What applications show: screens, values and layers, each added by publishing one service. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.content;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
