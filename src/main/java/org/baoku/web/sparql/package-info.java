/** Fuseki on the server's own port, read-only and within limits. */
@NullMarked
package org.baoku.web.sparql;

import org.jspecify.annotations.NullMarked;
