/** The IIIF Image API. Section numbers are those of its version 3.0. */
@NullMarked
package org.baoku.web.iiif.image;

import org.jspecify.annotations.NullMarked;
