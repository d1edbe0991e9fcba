/** Logging in, and the staff's accounts. */
@NullMarked
package org.baoku.web.admin.staff;

import org.jspecify.annotations.NullMarked;
