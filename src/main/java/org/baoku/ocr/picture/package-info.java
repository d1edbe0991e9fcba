/** Cleans and straightens a scan, and cuts out its columns. Start at {@link org.baoku.ocr.picture.Sheet}. */
@NullMarked
package org.baoku.ocr.picture;

import org.jspecify.annotations.NullMarked;
