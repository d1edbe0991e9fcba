/** Backs an archive up, restores it, and checks that it is whole. */
@NullMarked
package org.baoku.upkeep;

import org.jspecify.annotations.NullMarked;
