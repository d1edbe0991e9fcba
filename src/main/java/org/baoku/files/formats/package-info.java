/** The kinds of file that an archive takes: telling them apart, and reading their headers and pixels. */
@NullMarked
package org.baoku.files.formats;

import org.jspecify.annotations.NullMarked;
