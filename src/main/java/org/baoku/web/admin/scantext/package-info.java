/** The page where staff correct the text of a scan. */
@NullMarked
package org.baoku.web.admin.scantext;

import org.jspecify.annotations.NullMarked;
