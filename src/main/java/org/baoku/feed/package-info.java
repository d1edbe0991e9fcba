/** Chooses the records of each feed. */
@NullMarked
package org.baoku.feed;

import org.jspecify.annotations.NullMarked;
