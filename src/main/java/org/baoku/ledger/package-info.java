/** The truth of an archive: every version of every record, in numbered changes. */
@NullMarked
package org.baoku.ledger;

import org.jspecify.annotations.NullMarked;
