/** The published graphs in TDB2, one named graph a record. */
@NullMarked
package org.baoku.store;

import org.jspecify.annotations.NullMarked;
