/** How search compares texts: folding, the units that they are cut into, English plurals, and printed lines. */
@NullMarked
package org.baoku.search.text;

import org.jspecify.annotations.NullMarked;
