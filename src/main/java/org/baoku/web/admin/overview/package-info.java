/** The archive as a whole: its overview, its changes and its downloads. */
@NullMarked
package org.baoku.web.admin.overview;

import org.jspecify.annotations.NullMarked;
