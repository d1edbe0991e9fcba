/** Checks a lifted record with SHACL, and reports in the archivist's terms: row, column and field. */
@NullMarked
package org.baoku.validate;

import org.jspecify.annotations.NullMarked;
