/** The pages of an import: upload, match the columns, look at the dry run, confirm. */
@NullMarked
package org.baoku.web.admin.importing;

import org.jspecify.annotations.NullMarked;
