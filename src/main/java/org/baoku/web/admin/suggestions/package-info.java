/** The queue of readers' suggestions, and the page where staff accept or decline one. */
@NullMarked
package org.baoku.web.admin.suggestions;

import org.jspecify.annotations.NullMarked;
