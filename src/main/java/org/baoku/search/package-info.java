/** Full-text search, filters, facets and snippets over the published records, in an embedded Lucene index. */
@NullMarked
package org.baoku.search;

import org.jspecify.annotations.NullMarked;
