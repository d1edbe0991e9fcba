/** Writes one published record in each format. Nothing here knows of HTTP or the terminal. */
@NullMarked
package org.baoku.format;

import org.jspecify.annotations.NullMarked;
