/** The statements of Creative Commons and RightsStatements.org, and how they are typed. */
@NullMarked
package org.baoku.rights;

import org.jspecify.annotations.NullMarked;
