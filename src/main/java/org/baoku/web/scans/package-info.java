/** Which pages a record shows, and the addresses of their pictures and texts. */
@NullMarked
package org.baoku.web.scans;

import org.jspecify.annotations.NullMarked;
