/** A folder of a newspaper's scans, made into issues by their names or by the METS of an NDNP batch. */
@NullMarked
package org.baoku.source.newspaper;

import org.jspecify.annotations.NullMarked;
