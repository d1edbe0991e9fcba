/** Spreadsheets, one sheet at a time. */
@NullMarked
package org.baoku.source.workbook;

import org.jspecify.annotations.NullMarked;
