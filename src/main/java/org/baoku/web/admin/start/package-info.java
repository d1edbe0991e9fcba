/** A new archive's first steps, and its backups. */
@NullMarked
package org.baoku.web.admin.start;

import org.jspecify.annotations.NullMarked;
