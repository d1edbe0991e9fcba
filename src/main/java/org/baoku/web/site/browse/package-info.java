/** Ways in for a reader who has no word to search for: the home page, collections, dates and catalogue paths. */
@NullMarked
package org.baoku.web.site.browse;

import org.jspecify.annotations.NullMarked;
