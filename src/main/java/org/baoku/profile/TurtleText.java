package org.baoku.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.baoku.rdf.Terms;

/** A valid Turtle file cut into its statements, so that some can be rewritten. Jena's parser drops the comments. */
final class TurtleText {
    /** A statement, with the blank lines and comments before it and the comment beside its end. */
    record Piece(String text, List<Triple> triples) {
        boolean isAbout(Node subject) {
            return !triples.isEmpty()
                    && triples.stream().allMatch(it -> it.getSubject().equals(subject));
        }

        /** Its comments alone, each on a line of its own. */
        String comments() {
            return TOKEN.matcher(text)
                    .results()
                    .filter(token -> token.group().startsWith("#"))
                    .map(token -> "\n" + token.group())
                    .collect(Collectors.joining());
        }
    }

    /** A string, an IRI, a comment or an escape, in which a dot ends nothing; or the end of a statement. */
    private static final Pattern TOKEN = Pattern.compile("(?<long>\"{3}|'{3})(?:\\\\.|(?!\\k<long>)(?s:.))*+\\k<long>"
            + "|(?<short>[\"'])(?:\\\\.|(?!\\k<short>)[^\\n])*+\\k<short>|<[^>]*>|#[^\\r\\n]*|\\\\."
            + "|(?<end>\\.(?=[\\s#]|\\z)|(?im:^[ \\t]*(?:PREFIX|BASE)\\s[^>]*>))");

    private static final Pattern BESIDE = Pattern.compile("[ \\t]*#[^\\r\\n]*");

    private final List<Piece> pieces = new ArrayList<>();
    private final PrefixMap prefixes;

    TurtleText(Definition file) {
        String text = file.text();
        var directives = new StringBuilder();
        int start = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group("end") != null) {
                Matcher beside = BESIDE.matcher(text).region(token.end(), text.length());
                String statement = text.substring(start, beside.lookingAt() ? beside.end() : token.end());
                List<Triple> triples = new Definition(file.path(), directives + statement).triples();
                if (triples.isEmpty()) {
                    directives.append(statement).append('\n');
                }
                pieces.add(new Piece(statement, triples));
                start += statement.length();
            }
        }
        pieces.add(new Piece(text.substring(start), List.of()));
        prefixes = PrefixMapFactory.create(RDFParser.fromString(directives.toString(), Lang.TURTLE)
                .toGraph()
                .getPrefixMapping());
    }

    /** Together they are the file's text. */
    List<Piece> pieces() {
        return pieces;
    }

    /** Triples of one subject as a statement on new lines, with the file's prefixes. */
    String statement(List<Triple> triples) {
        return triples.stream()
                .map(triple -> (triple.getPredicate().equals(Terms.TYPE) ? "a" : term(triple.getPredicate())) + " "
                        + term(triple.getObject()))
                .collect(Collectors.joining(
                        " ;\n    ", "\n" + term(triples.getFirst().getSubject()) + " ", " ."));
    }

    private String term(Node node) {
        return NodeFmtLib.str(node, prefixes);
    }
}
