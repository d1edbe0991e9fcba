/** Turns the rows of one record into its graph, by running its profile's RML mapping. */
@NullMarked
package org.baoku.lift;

import org.jspecify.annotations.NullMarked;
