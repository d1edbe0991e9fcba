/** Cataloguing by staff: a record's rows as the values of a form and back, saving, merging, and how complete a collection is. */
@NullMarked
package org.baoku.catalogue;

import org.jspecify.annotations.NullMarked;
