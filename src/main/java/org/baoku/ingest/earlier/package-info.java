/** What a new version of a record takes over from its earlier ones: cells, files, and the text of scans. */
@NullMarked
package org.baoku.ingest.earlier;

import org.jspecify.annotations.NullMarked;
