/** The one way in. An ingest, an edit, a remap and an undo all go lift, validate, ledger. */
@NullMarked
package org.baoku.ingest;

import org.jspecify.annotations.NullMarked;
