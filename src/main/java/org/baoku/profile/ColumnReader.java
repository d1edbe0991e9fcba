package org.baoku.profile;

import static org.baoku.rdf.Terms.bk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.baoku.model.Spelling;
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
            "levels");

    List<Column> read(Node profile) {
        refuseUnknownProperties();
        List<String> prefixes = statements.texts(profile, bk("headingPrefix"));
        var columns = new ArrayList<Column>();
        for (Node node : statements.objects(profile, bk("column"))) {
            Column column = column(node, prefixes);
            if (columns.stream().anyMatch(other -> other.name().equals(column.name()))) {
                throw file.refuse('"' + column.name() + '"', "two columns are named \"" + column.name() + "\"");
            }
            columns.add(column);
        }
        refuseUnknownColumns(columns.stream().map(Column::name).toList());
        return List.copyOf(columns);
    }

    private Column column(Node node, List<String> prefixes) {
        String name =
                statements.text(node, bk("name")).orElseThrow(() -> file.refuse(":column", "a column has no bk:name"));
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
                options(node));
    }

    private Column.Options options(Node node) {
        return new Column.Options(
                statements.isTrue(node, bk("facet")),
                statements.text(node, Terms.LEVELS).orElse(null));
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

    private Column.Values values(Node node) {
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
                .orElseThrow(() -> file.refuse(
                        Terms.text(rule).replaceFirst(".*#", "#"), "a rule of access needs both bk:when and bk:is"));
    }

    /** One of the choices, the first of them by default. */
    private String choice(Node node, String property, List<String> choices) {
        String choice = statements
                .text(node, bk(property))
                .map(iri -> iri.replace(Terms.BK, ""))
                .orElse(choices.getFirst());
        if (!choices.contains(choice)) {
            throw file.refuse(
                    choice, "\"%s\" is no bk:%s.%s".formatted(choice, property, Spelling.suggest(choice, choices)));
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
                            ":" + name, "a profile has no bk:" + name + "." + Spelling.suggest(name, PROPERTIES));
                });
    }

    private void refuseUnknownColumns(List<String> names) {
        for (String property : List.of("idColumn", "monthColumn", "dayColumn", "when")) {
            for (var triple : statements.with(bk(property))) {
                String name = Terms.text(triple.getObject());
                if (!names.contains(name)) {
                    throw file.refuse(
                            '"' + name + '"', "there is no column \"" + name + "\"." + Spelling.suggest(name, names));
                }
            }
        }
    }
}
