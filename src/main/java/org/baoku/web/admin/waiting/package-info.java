/** Says that a change is waiting for another, where it would otherwise hang in silence. */
@NullMarked
package org.baoku.web.admin.waiting;

import org.jspecify.annotations.NullMarked;
