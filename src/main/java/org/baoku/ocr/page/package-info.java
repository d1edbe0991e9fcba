/** Reads one picture with Tesseract. Start at {@link org.baoku.ocr.page.PageReader}. */
@NullMarked
package org.baoku.ocr.page;

import org.jspecify.annotations.NullMarked;
