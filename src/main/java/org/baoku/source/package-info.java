/** Reads files, databases and other repositories as rows of text. */
@NullMarked
package org.baoku.source;

import org.jspecify.annotations.NullMarked;
