/** A record's graph, the terms it uses, and the one rule for minting IRIs. */
@NullMarked
package org.baoku.rdf;

import org.jspecify.annotations.NullMarked;
