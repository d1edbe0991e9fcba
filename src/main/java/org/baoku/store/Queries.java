package org.baoku.store;

import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.baoku.model.Refusal;
import org.baoku.rdf.QueryParts;
import org.baoku.rdf.Terms;

/** Says what a query may not do. Jena is set up so that it could not anyway; this tells its author why. */
public final class Queries {
    private Queries() {}

    /** Parses a query, which may use Baoku's usual prefixes without declaring them. */
    public static Query parse(String text) {
        var query = new Query();
        query.getPrefixMapping().setNsPrefixes(Terms.prefixes().getMapping());
        try {
            QueryFactory.parse(query, text, "urn:baoku:query", Syntax.syntaxSPARQL_12);
        } catch (QueryException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw Refusal.because(e, "search.notSparql", cause);
        }
        requireAllowed(query);
        return query;
    }

    public static void requireAllowed(Query query) {
        if (query.isJsonType()) {
            throw Refusal.of("search.readOnly");
        }
        var parts = QueryParts.of(query);
        if (parts.callsService()) {
            throw Refusal.of("search.noService");
        }
        Optional<String> unknown = parts.functions().stream()
                .filter(iri -> !FunctionRegistry.get().isRegistered(iri))
                .findFirst();
        if (unknown.isPresent()) {
            throw Refusal.of("search.noFunction", unknown.get());
        }
    }
}
