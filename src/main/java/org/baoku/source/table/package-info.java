/** Reads the lines of a sheet or of a text table as a person would: titles, then a header, then records. */
@NullMarked
package org.baoku.source.table;

import org.jspecify.annotations.NullMarked;
