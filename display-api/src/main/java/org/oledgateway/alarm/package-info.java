/** Alarms as the panels, the status and the listeners know them. Whichever bundle raises one owns its state. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.alarm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
