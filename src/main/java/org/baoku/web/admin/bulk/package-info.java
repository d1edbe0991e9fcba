/** Finding records, and changing many at once. */
@NullMarked
package org.baoku.web.admin.bulk;

import org.jspecify.annotations.NullMarked;
