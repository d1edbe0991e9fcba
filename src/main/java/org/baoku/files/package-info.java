/** Scans and photos: finding the ones that rows name, keeping them by checksum, and making copies for the web. */
@NullMarked
package org.baoku.files;

import org.jspecify.annotations.NullMarked;
