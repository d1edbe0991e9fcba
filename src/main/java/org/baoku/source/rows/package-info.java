/** What every reader shares: how it hands over rows, and the limits that they keep to. */
@NullMarked
package org.baoku.source.rows;

import org.jspecify.annotations.NullMarked;
