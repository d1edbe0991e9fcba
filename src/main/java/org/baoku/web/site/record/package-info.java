/** One record as readers, viewers and the union catalogue see it. Everything is chosen by vocabulary, never by profile. */
@NullMarked
package org.baoku.web.site.record;

import org.jspecify.annotations.NullMarked;
