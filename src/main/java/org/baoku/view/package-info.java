/** Runs the CONSTRUCT queries that say what each format shows of a record. */
@NullMarked
package org.baoku.view;

import org.jspecify.annotations.NullMarked;
