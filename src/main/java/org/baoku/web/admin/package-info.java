/** The back office at {@code /admin}. */
@NullMarked
package org.baoku.web.admin;

import org.jspecify.annotations.NullMarked;
