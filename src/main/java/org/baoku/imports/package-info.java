/** Imports from the browser. All of one's state is in a folder of the archive, so that any server can continue it. */
@NullMarked
package org.baoku.imports;

import org.jspecify.annotations.NullMarked;
