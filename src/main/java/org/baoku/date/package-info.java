/** Reads dates as people type them. */
@NullMarked
package org.baoku.date;

import org.jspecify.annotations.NullMarked;
