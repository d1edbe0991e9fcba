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
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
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
            throw refuseAt(e.getLine(), Texts.both("profile.notTurtle", e.getOriginalMessage()));
        } catch (RiotException e) {
            throw refuseAt(1, Texts.both("profile.notTurtle", e.getMessage()));
        }
        return triples;
    }

    Query construct() {
        try {
            Query query = QueryFactory.create(text);
            if (!query.isConstructType()) {
                throw refuse("WHERE", Texts.both("profile.notConstruct"));
            }
            return query;
        } catch (QueryException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            var named = Pattern.compile("(?i)line (\\d+)").matcher(cause);
            long line = named.find()
                    ? Long.parseLong(named.group(1))
                    : e instanceof QueryParseException parse ? parse.getLine() : 1;
            throw refuseAt(line, Texts.both("profile.notSparql", cause));
        }
    }

    /** Refuses unless a text of this file is a regular expression. */
    public void requirePattern(String pattern) {
        try {
            var unused = Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw refuse(pattern.replace("\\", "\\\\"), Texts.both("profile.notAPattern", e.getDescription()));
        }
    }

    /** A refusal that points at the first line, comments aside, that holds the culprit. */
    public Refusal refuse(String culprit, String cause) {
        return refuse(culprit, Bilingual.same(cause));
    }

    /** The same, with the cause in both languages. */
    @Internal
    public Refusal refuse(String culprit, Bilingual cause) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).strip().startsWith("#") && lines.get(i).contains(culprit)) {
                return refuseAt(i + 1L, cause);
            }
        }
        return refuseAt(1, cause);
    }

    private Refusal refuseAt(long line, Bilingual cause) {
        var sentence = new Bilingual(ended(cause.en(), "."), ended(cause.zh(), "。"));
        return Refusal.of("profile.atLine", path, Math.max(line, 1), sentence);
    }

    private static String ended(String text, String stop) {
        return text.strip().matches("(?s).*[.?。？]") ? text.strip() : text.strip() + stop;
    }
}
