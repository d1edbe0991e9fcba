/** Measures the columns of a table that Baoku has never seen. It decides nothing. */
@NullMarked
package org.baoku.survey;

import org.jspecify.annotations.NullMarked;
