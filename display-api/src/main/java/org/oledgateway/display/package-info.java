/** What a display driver publishes, and the frames that it is given. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
