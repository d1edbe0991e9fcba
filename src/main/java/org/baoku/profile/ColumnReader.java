package org.baoku.profile;

import static org.baoku.rdf.Terms.bk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.baoku.model.Spelling;
import org.baoku.model.Texts;
import org.baoku.profile.cell.CellReader;
import org.baoku.profile.cell.CellReader.Reads;
import org.baoku.rdf.Terms;

/** Reads the columns that the head of a mapping declares. */
record ColumnReader(Definition file, Statements statements, Map<String, CodeList> codeLists) {
    private static final List<String> PROPERTIES = List.of(
            "unionCatalog",
            "idColumn",
            "headingPrefix",
            "column",
            "name",
            "alias",
            "hint",
            "kind",
            "monthColumn",
            "dayColumn",
            "values",
            "group",
            "staffOnly",
            "openIf",
            "closedIf",
            "when",
            "is",
            "gives",
            "default",
            "gentle",
            "facet",
            "levels",
            "heading",
            "furtherHeading",
            "idHeading",
            "separator",
            "nothing",
            "reads",
            "member",
            "stamp",
            "newId");

    List<Column> read(Node profile) {
        refuseUnknownProperties();
        var columns = new ArrayList<Column>();
        for (Node node : statements.objects(profile, bk("column"))) {
            Column column = column(node, profile);
            if (columns.stream().anyMatch(other -> other.name().equals(column.name()))) {
                throw file.refuse('"' + column.name() + '"', Texts.both("profile.twoColumns", column.name()));
            }
            columns.add(column);
        }
        refuseUnknownColumns(columns.stream().map(Column::name).toList());
        return List.copyOf(columns);
    }

    private Column column(Node node, Node profile) {
        List<String> prefixes = statements.texts(profile, bk("headingPrefix"));
        String name = statements
                .text(node, bk("name"))
                .orElseThrow(() -> file.refuse(":column", Texts.both("profile.unnamedColumn")));
        var aliases = new ArrayList<>(statements.texts(node, bk("alias")));
        prefixes.forEach(prefix -> aliases.add(prefix + name));
        List<String> fields = statements.texts(node, bk("gives"));
        return new Column(
                name,
                statements.bilingual(node, Terms.LABEL, name),
                List.copyOf(aliases),
                statements.texts(node, bk("hint")),
                kind(node),
                values(node),
                statements.text(node, bk("group")).orElse(null),
                access(node),
                fields,
                statements.text(node, bk("default")).orElse(null),
                fields.stream()
                        .map(codeLists::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                options(node, profile, name));
    }

    private Column.Options options(Node node, Node profile, String name) {
        boolean isId = statements.texts(profile, bk("idColumn")).contains(name);
        var headings = new Headings(
                !statements.with(bk("heading")).isEmpty(),
                statements.texts(node, bk("heading")),
                statements.texts(node, bk("furtherHeading")),
                statements.texts(profile, bk("headingPrefix")),
                isId ? statements.texts(profile, bk("idHeading")) : List.of());
        return new Column.Options(
                headings,
                reader(node),
                statements.isTrue(node, bk("facet")),
                marks(node, "levels").stream().findFirst().orElse(null));
    }

    private CellReader reader(Node node) {
        var separators = new ArrayList<>(marks(node, "separator"));
        separators.addAll(Column.separators(values(node)).stream()
                .filter(usual -> separators.isEmpty() || usual.equals(Column.FILEMAKER_SEPARATOR))
                .toList());
        return new CellReader(
                separators,
                statements.texts(node, bk("nothing")),
                reads(node),
                statements.text(node, bk("member")).orElse(null));
    }

    private Set<Reads> reads(Node node) {
        return statements.texts(node, bk("reads")).stream()
                .map(iri -> known(iri, "reads", List.of("Html", "Escapes", "Links", "Lists")))
                .map(name -> Reads.valueOf(name.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toSet());
    }

    private List<String> marks(Node node, String property) {
        List<String> marks = statements.texts(node, bk(property));
        if (marks.contains("")) {
            throw file.refuse(property + " \"\"", Texts.both("profile.emptyProperty", property));
        }
        return marks;
    }

    private Column.Kind kind(Node node) {
        return switch (choice(node, "kind", List.of("Line", "Paragraphs", "Url", "File", "Date"))) {
            case "Paragraphs" -> new Column.Kind.Paragraphs();
            case "Url" -> new Column.Kind.Url();
            case "File" -> new Column.Kind.File();
            case "Date" ->
                new Column.Kind.Date(
                        statements.text(node, bk("monthColumn")).orElse(null),
                        statements.text(node, bk("dayColumn")).orElse(null));
            default -> new Column.Kind.Line();
        };
    }

    /** A separator makes a list, and a cell that is a literal may hold many values. */
    private Column.Values values(Node node) {
        if (statements.object(node, bk("separator")).isPresent()) {
            return Column.Values.LIST;
        }
        boolean literals = reads(node).contains(Reads.LISTS)
                || statements.object(node, bk("member")).isPresent();
        if (literals && statements.object(node, bk("values")).isEmpty()) {
            return Column.Values.MANY;
        }
        return switch (choice(node, "values", List.of("One", "Several", "Many", "List"))) {
            case "Several" -> Column.Values.SEVERAL;
            case "Many" -> Column.Values.MANY;
            case "List" -> Column.Values.LIST;
            default -> Column.Values.ONE;
        };
    }

    private Access access(Node node) {
        if (statements
                .text(node, bk("staffOnly"))
                .filter(flag -> !flag.equals("false"))
                .isPresent()) {
            return new Access.StaffOnly();
        }
        Optional<Access> openIf = statements
                .object(node, bk("openIf"))
                .map(rule -> new Access.OpenIf(part(rule, "when"), part(rule, "is")));
        return openIf.or(() -> statements
                        .object(node, bk("closedIf"))
                        .map(rule -> new Access.ClosedIf(part(rule, "when"), part(rule, "is"))))
                .orElseGet(Access.Public::new);
    }

    private String part(Node rule, String property) {
        return statements
                .text(rule, bk(property))
                .orElseThrow(
                        () -> file.refuse(Terms.text(rule).replaceFirst(".*#", "#"), Texts.both("profile.halfARule")));
    }

    /** One of the choices, the first of them by default. */
    private String choice(Node node, String property, List<String> choices) {
        return known(statements.text(node, bk(property)).orElse(choices.getFirst()), property, choices);
    }

    private String known(String iri, String property, List<String> choices) {
        String choice = iri.replace(Terms.BK, "");
        if (!choices.contains(choice)) {
            throw file.refuse(
                    choice, Texts.both("profile.noSuchChoice", choice, property, Spelling.suggestion(choice, choices)));
        }
        return choice;
    }

    /** A mistyped {@code bk:staffOnly} would otherwise publish the column. */
    private void refuseUnknownProperties() {
        statements.all().stream()
                .map(triple -> triple.getPredicate().getURI())
                .filter(iri -> iri.startsWith(Terms.BK))
                .map(iri -> iri.substring(Terms.BK.length()))
                .filter(name -> !PROPERTIES.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw file.refuse(
                            ":" + name,
                            Texts.both("profile.noSuchProperty", name, Spelling.suggestion(name, PROPERTIES)));
                });
    }

    private void refuseUnknownColumns(List<String> names) {
        for (String property : List.of("idColumn", "monthColumn", "dayColumn", "when")) {
            for (var triple : statements.with(bk(property))) {
                String name = Terms.text(triple.getObject());
                if (!names.contains(name)) {
                    throw file.refuse(
                            '"' + name + '"',
                            Texts.both("profile.unknown.column", name, Spelling.suggestion(name, names)));
                }
            }
        }
    }
}
