/** Deep zoom: each page's tiles on disk, and any part of a page at any size, cut from them. */
@NullMarked
package org.baoku.files.tiles;

import org.jspecify.annotations.NullMarked;
