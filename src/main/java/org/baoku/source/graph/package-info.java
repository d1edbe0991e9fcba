/** Cuts a graph into records, and gives them as rows. Start at {@link org.baoku.source.graph.GraphSources}. */
@NullMarked
package org.baoku.source.graph;

import org.jspecify.annotations.NullMarked;
