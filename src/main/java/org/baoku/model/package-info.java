/** Plain values that every other package shares. Nothing here imports the rest of Baoku. */
@NullMarked
package org.baoku.model;

import org.jspecify.annotations.NullMarked;
