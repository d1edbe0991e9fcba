/** Finds the pages that have no text, has them read, and saves what was read. Start at {@link org.baoku.ocr.OcrJob}. */
@NullMarked
package org.baoku.ocr;

import org.jspecify.annotations.NullMarked;
