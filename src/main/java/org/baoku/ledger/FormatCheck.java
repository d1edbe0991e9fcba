package org.baoku.ledger;

import java.util.List;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;

/** What keeps a graph out of a metadata format without being a finding, so that no ingest warns of it. */
@Internal
@FunctionalInterface
public interface FormatCheck {
    FormatCheck NONE = (format, graph) -> List.of();

    /** Words with a colon and no space, or none if the format can take the graph. */
    List<String> lacks(String format, RecordGraph graph);
}
