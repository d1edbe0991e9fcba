/** The form on which a reader suggests a correction. */
@NullMarked
package org.baoku.web.site.suggest;

import org.jspecify.annotations.NullMarked;
