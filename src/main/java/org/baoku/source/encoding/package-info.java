/** Works out how a file's text is encoded, and decodes it without ever replacing a byte. */
@NullMarked
package org.baoku.source.encoding;

import org.jspecify.annotations.NullMarked;
