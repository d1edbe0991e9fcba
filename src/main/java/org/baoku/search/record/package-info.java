/** What search reads from a record's graph: its texts, values, dates and scanned pages. */
@NullMarked
package org.baoku.search.record;

import org.jspecify.annotations.NullMarked;
