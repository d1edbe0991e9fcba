/** The pages for readers. */
@NullMarked
package org.baoku.web.site;

import org.jspecify.annotations.NullMarked;
