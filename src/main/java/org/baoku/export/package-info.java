/** Writes collections out as files, for the union catalogue or for anyone else. */
@NullMarked
package org.baoku.export;

import org.jspecify.annotations.NullMarked;
