/** JPEG 2000, which OpenJPEG decodes where it is installed. */
@NullMarked
package org.baoku.files.jp2;

import org.jspecify.annotations.NullMarked;
