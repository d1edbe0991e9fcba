/** The language of queries: reading one, and writing one from a form. It knows nothing of the index. */
@NullMarked
package org.baoku.search.query;

import org.jspecify.annotations.NullMarked;
