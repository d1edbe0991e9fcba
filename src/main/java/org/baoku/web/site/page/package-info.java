/** What every public page is made of: its frame, its links, and text, dates and records as readers see them. */
@NullMarked
package org.baoku.web.site.page;

import org.jspecify.annotations.NullMarked;
