package org.baoku.tableprofile;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.riot.out.NodeFmtLib;
import org.baoku.rdf.Terms;

/** Lays out Turtle as a person would type it. */
final class Turtle {
    private static final int WIDTH = 112;

    private Turtle() {}

    static String quote(String text) {
        return NodeFmtLib.strNT(Terms.literal(text));
    }

    static String quote(List<String> texts) {
        return texts.stream().map(Turtle::quote).collect(Collectors.joining(", "));
    }

    /** {@code START [ a ; b ; c ] .}, on as few lines as fit. */
    static String statement(String start, List<String> parts) {
        var text = new StringBuilder(start + " [ " + parts.getFirst());
        for (String part : parts.subList(1, parts.size())) {
            boolean fits = text.length() - text.lastIndexOf("\n") + part.length() < WIDTH;
            text.append(fits ? " ; " : " ;\n    ").append(part);
        }
        return text + " ] .";
    }

    /** Users' text, made safe to stand in a comment. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}
