package org.baoku.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.baoku.model.Refusal;
import org.baoku.rdf.Iris;

/**
 * The text of one mapping, shape, vocabulary or query. Whatever is wrong with it is reported with its file and line.
 *
 * @param path from the archive's folder, such as {@code rml/NAME.ttl}
 */
public record Definition(String path, String text) {
    /** Its triples, in the file's order. */
    public List<Triple> triples() {
        var triples = new ArrayList<Triple>();
        try {
            RDFParser.fromString(text, Lang.TURTLE)
                    .base("file:///" + Iris.encode(path, "/.-_"))
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .parse(new StreamRDFBase() {
                        @Override
                        public void triple(Triple triple) {
                            triples.add(triple);
                        }
                    });
        } catch (RiotParseException e) {
            throw refuseAt(e.getLine(), "this is not Turtle: " + e.getOriginalMessage());
        } catch (RiotException e) {
            throw refuseAt(1, "this is not Turtle: " + e.getMessage());
        }
        return triples;
    }

    Query construct() {
        try {
            Query query = QueryFactory.create(text);
            if (!query.isConstructType()) {
                throw refuse("WHERE", "this must be a CONSTRUCT query");
            }
            return query;
        } catch (QueryException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            var named = Pattern.compile("(?i)line (\\d+)").matcher(cause);
            long line = named.find()
                    ? Long.parseLong(named.group(1))
                    : e instanceof QueryParseException parse ? parse.getLine() : 1;
            throw refuseAt(line, "this is not SPARQL: " + cause);
        }
    }

    /** Refuses unless a text of this file is a regular expression. */
    public void requirePattern(String pattern) {
        try {
            var unused = Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw refuse(pattern.replace("\\", "\\\\"), "this is not a regular expression: " + e.getDescription());
        }
    }

    /** A refusal that points at the first line, comments aside, that holds the culprit. */
    public Refusal refuse(String culprit, String cause) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).strip().startsWith("#") && lines.get(i).contains(culprit)) {
                return refuseAt(i + 1L, cause);
            }
        }
        return refuseAt(1, cause);
    }

    private Refusal refuseAt(long line, String cause) {
        String sentence = cause.strip().matches("(?s).*[.?]") ? cause.strip() : cause.strip() + ".";
        return new Refusal("%s line %d: %s Mend that file and try again.".formatted(path, Math.max(line, 1), sentence));
    }
}
