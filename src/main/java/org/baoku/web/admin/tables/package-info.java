/** A collection's fields, and its harvests. */
@NullMarked
package org.baoku.web.admin.tables;

import org.jspecify.annotations.NullMarked;
