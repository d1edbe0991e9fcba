/** JSON and JSON Lines. */
@NullMarked
package org.baoku.source.json;

import org.jspecify.annotations.NullMarked;
