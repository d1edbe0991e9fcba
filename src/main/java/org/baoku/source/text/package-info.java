/** Text tables: CSV, TSV and their like. */
@NullMarked
package org.baoku.source.text;

import org.jspecify.annotations.NullMarked;
