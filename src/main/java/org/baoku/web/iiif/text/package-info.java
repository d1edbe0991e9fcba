/** The text of open scans for other programs: IIIF Content Search, ALTO and plain text. */
@NullMarked
package org.baoku.web.iiif.text;

import org.jspecify.annotations.NullMarked;
