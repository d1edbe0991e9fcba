/** Reads a whole database as one table: its main table, with what the other tables say of each row. */
@NullMarked
package org.baoku.source.relations;

import org.jspecify.annotations.NullMarked;
