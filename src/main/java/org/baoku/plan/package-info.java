/** Works out all that an ingest was not told: its collection, its profile and each column's role. */
@NullMarked
package org.baoku.plan;

import org.jspecify.annotations.NullMarked;
