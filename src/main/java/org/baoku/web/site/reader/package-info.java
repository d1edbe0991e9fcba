/** The reader of a record's pages, and the calendar of a paper's issues. */
@NullMarked
package org.baoku.web.site.reader;

import org.jspecify.annotations.NullMarked;
