/** Searching and narrowing, for readers, programs and feed readers. */
@NullMarked
package org.baoku.web.site.search;

import org.jspecify.annotations.NullMarked;
