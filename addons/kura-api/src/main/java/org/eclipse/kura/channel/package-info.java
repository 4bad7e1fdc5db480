/** The records of an asset's channels, as far as the add-on needs. */
@Export
@Version("1.3.0")
@NullMarked
package org.eclipse.kura.channel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
