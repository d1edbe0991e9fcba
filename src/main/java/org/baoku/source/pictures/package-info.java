/** A folder of pictures with no table, catalogued from its names and from what each picture says of itself. */
@NullMarked
package org.baoku.source.pictures;

import org.jspecify.annotations.NullMarked;
