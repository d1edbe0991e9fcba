/** Guesses what each column of a table is for, from its heading and its values together. */
@NullMarked
package org.baoku.roles;

import org.jspecify.annotations.NullMarked;
