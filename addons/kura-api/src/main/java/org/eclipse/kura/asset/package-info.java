/** Kura's assets, as far as the add-on needs. */
@Export
@Version("1.0.0")
@NullMarked
package org.eclipse.kura.asset;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
