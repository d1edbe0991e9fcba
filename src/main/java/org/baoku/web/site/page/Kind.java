package org.baoku.web.site.page;

import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;

/** The two types of record that have pages of their own, whatever profile made them. */
public enum Kind {
    PERSON("Person"),
    EVENT("Event");

    private final String schemaName;

    Kind(String schemaName) {
        this.schemaName = schemaName;
    }

    public Filter filter() {
        return Filter.is(Facet.TYPE, schemaName);
    }

    public boolean includes(RecordGraph graph) {
        return graph.objects(graph.iri(), Terms.TYPE).contains(Terms.schema(schemaName));
    }
}
