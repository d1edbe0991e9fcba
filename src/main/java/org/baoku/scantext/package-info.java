/** Reads the text of a scan from ALTO, hOCR and plain text, and finds such files beside a scan. */
@NullMarked
package org.baoku.scantext;

import org.jspecify.annotations.NullMarked;
