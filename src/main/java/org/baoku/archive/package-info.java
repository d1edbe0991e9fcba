/** An archive's folder, opened: its settings, profiles, ledger and files. */
@NullMarked
package org.baoku.archive;

import org.jspecify.annotations.NullMarked;
