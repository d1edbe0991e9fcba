/** Reads the text of one cell for the values that it holds. Start at {@link org.baoku.profile.cell.CellReader}. */
@NullMarked
package org.baoku.profile.cell;

import org.jspecify.annotations.NullMarked;
