/** Opens a file to be read: unpacked if it is gzipped, and decoded if it is text. */
@NullMarked
package org.baoku.source.file;

import org.jspecify.annotations.NullMarked;
