/** Keeps TDB2 and Lucene, which are derived, in step with the ledger. */
@NullMarked
package org.baoku.publish;

import org.jspecify.annotations.NullMarked;
