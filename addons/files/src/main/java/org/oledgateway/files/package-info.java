/** Keeps Config Admin in step with a folder of configuration files, and stores edits there. */
@NullMarked
package org.oledgateway.files;

import org.jspecify.annotations.NullMarked;
