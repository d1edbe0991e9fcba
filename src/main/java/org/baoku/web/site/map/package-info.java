/** The map of the records that have coordinates: clustered on the server, and drawn there too for a reader without scripts. */
@NullMarked
package org.baoku.web.site.map;

import org.jspecify.annotations.NullMarked;
