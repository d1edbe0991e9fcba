package org.baoku.tableprofile;

import static org.baoku.tableprofile.Turtle.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.model.Bilingual;
import org.baoku.profile.cell.CellReader;

/** One column's paragraph of a mapping: how its cells are read, and then the RML that publishes them. */
final class ColumnText {
    private static final String LITERAL = "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+')(?:@[\\w-]+)?";

    /** A label; or else a comment or a text, which are matched only so that no label is looked for in them. */
    private static final Pattern LABEL =
            Pattern.compile("(rdfs:label\\s+%s(?:\\s*,\\s*%1$s)*)|<[^>\\s]*>|#.*|%1$s".formatted(LITERAL));

    private static final Pattern NAME = Pattern.compile("bk:name\\s+" + LITERAL);

    private final String name;
    private final List<String> declaration = new ArrayList<>();
    private final List<String> mapping = new ArrayList<>();
    private String comment = "";

    ColumnText(String name, List<String> headings) {
        this.name = name;
        declaration.add(mark(name));
        if (!headings.isEmpty()) {
            declaration.add("bk:heading " + quote(headings));
        }
    }

    /** What is found in a column's paragraph and in no other. */
    static String mark(String name) {
        return "bk:name " + quote(name);
    }

    /** A column's paragraph with another label, and all else as its owner left it. */
    static String relabelled(String paragraph, String label) {
        String statement = "rdfs:label " + quote(label);
        return LABEL.matcher(paragraph)
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst()
                .map(old -> paragraph.substring(0, old.start()) + statement + paragraph.substring(old.end()))
                .orElseGet(() -> NAME.matcher(paragraph).replaceFirst("$0 ; " + Matcher.quoteReplacement(statement)));
    }

    ColumnText comment(String text) {
        comment = "# " + text + "\n";
        return this;
    }

    ColumnText label(Bilingual label) {
        if (label.en().equals(label.zh())) {
            return label.en().equals(name) ? this : declare("rdfs:label " + quote(label.en()));
        }
        return declare("rdfs:label " + quote(label.en()) + "@en, " + quote(label.zh()) + "@zh-Hant");
    }

    ColumnText reading(CellReader reader) {
        if (reader.separators().isEmpty()) {
            declare("bk:values bk:Several");
        } else {
            declare("bk:separator " + quote(reader.separators()));
        }
        if (!reader.nothing().isEmpty()) {
            declare("bk:nothing " + quote(reader.nothing()));
        }
        reader.reads().stream()
                .sorted()
                .map(read -> read.name().charAt(0) + read.name().substring(1).toLowerCase(Locale.ROOT))
                .forEach(read -> declare("bk:reads bk:" + read));
        return this;
    }

    ColumnText declare(String statement) {
        declaration.add(statement);
        return this;
    }

    /** Its values are a property's, as they stand. */
    ColumnText gives(String property, String... more) {
        var object = new ArrayList<>(List.of(reference(name)));
        object.addAll(List.of(more));
        return gives(property, object);
    }

    ColumnText gives(String property, List<String> object) {
        declare("bk:gives " + property);
        return maps(property, object);
    }

    /** Its values are a property's once a function has had them. Each argument is a parameter and a column. */
    ColumnText givesThrough(String property, String function, String datatype, List<List<String>> arguments) {
        declare("bk:gives " + property);
        var text = new StringBuilder(
                "<#record> rr:predicateObjectMap [ rr:predicate %s ; rr:objectMap [ %sfnml:functionValue [\n"
                        .formatted(property, datatype.isEmpty() ? "" : "rr:datatype " + datatype + " ; "));
        text.append("    rr:predicateObjectMap [ rr:predicate fno:executes ; rr:object %s ]".formatted(function));
        for (List<String> argument : arguments) {
            text.append(" ,\n      [ rr:predicate %s ; rr:objectMap [ %s ] ]"
                    .formatted(argument.getFirst(), reference(argument.getLast())));
        }
        mapping.add(text + " ] ] ] .");
        return this;
    }

    ColumnText maps(String property, List<String> object) {
        mapping.add(Turtle.statement(
                "<#record> rr:predicateObjectMap",
                List.of("rr:predicate " + property, "rr:objectMap [ " + String.join(" ; ", object) + " ]")));
        return this;
    }

    static String reference(String column) {
        return "rml:reference " + quote(column);
    }

    String text() {
        return (comment + Turtle.statement("<#profile> bk:column", declaration) + "\n" + String.join("\n", mapping))
                .strip();
    }
}
