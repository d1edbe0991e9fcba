/** A reference to a record, in three styles and in the formats of reference managers. */
@NullMarked
package org.baoku.cite;

import org.jspecify.annotations.NullMarked;
