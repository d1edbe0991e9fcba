/** Readers' suggestions, without HTTP: what one may be about, the limits on sending it, and its review by staff. */
@NullMarked
package org.baoku.suggest;

import org.jspecify.annotations.NullMarked;
