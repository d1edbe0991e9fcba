/** The pages of a PDF and their text, through PDFBox. */
@NullMarked
package org.baoku.files.pdf;

import org.jspecify.annotations.NullMarked;
