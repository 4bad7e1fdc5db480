/** What an operator does to the gateway. The console and the add-ons are adapters on these services. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.control;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
