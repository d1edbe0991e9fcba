/** Writes the mapping and the shapes of a profile made from a table, and corrects them in place. */
@NullMarked
package org.baoku.tableprofile;

import org.jspecify.annotations.NullMarked;
