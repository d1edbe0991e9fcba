/** Writes and removes files so that a crash leaves nothing half done. */
@NullMarked
package org.baoku.disk;

import org.jspecify.annotations.NullMarked;
