/** What every kind of scan is read as: pages that can be drawn, in memory that all threads share. */
@NullMarked
package org.baoku.files.pixels;

import org.jspecify.annotations.NullMarked;
