/** Finding records, their versions and files, and the pages of the who's who and the chronicle. */
@NullMarked
package org.baoku.web.admin.records;

import org.jspecify.annotations.NullMarked;
