/** The who's who, the chronicle, and the names that records give. */
@NullMarked
package org.baoku.web.site.people;

import org.jspecify.annotations.NullMarked;
