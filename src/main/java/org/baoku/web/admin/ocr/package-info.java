/** The page that starts, follows and stops OCR. */
@NullMarked
package org.baoku.web.admin.ocr;

import org.jspecify.annotations.NullMarked;
