package org.baoku.tableprofile;

import static org.baoku.tableprofile.Turtle.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.roles.Assignment;
import org.baoku.roles.Browsing;
import org.baoku.roles.CellStyle;
import org.baoku.roles.Columns;
import org.baoku.roles.Evidence;
import org.baoku.roles.Role;
import org.baoku.roles.Visibility;

/**
 * The paragraphs of {@code rml/NAME.ttl} for some roles.
 *
 * @param unfilled roles that have a column in the profile even if the table has none for them
 * @param labelled the columns whose labels are kept: the profile's own, and then those of plain Dublin Core
 */
record MappingText(
        Columns columns, List<Assignment> roles, Set<Role> unfilled, ColumnNames names, List<Column> labelled) {
    private static final int MOST_FACETS = 6;

    static String head(String title, String source) {
        return """
                # A record type that Baoku made from %s. It is yours to edit; afterwards, run: baoku remap
                # Each paragraph is one column: first how its cells are read, then the RML that publishes them.
                # To relabel a column, give it an rdfs:label. To open or close it, take out or put in bk:staffOnly.
                # Fields are shown in the order of their paragraphs. See docs/profiles.md.

                @prefix bk:      <urn:baoku:ns#> .
                @prefix field:   <urn:baoku:field:> .
                @prefix fn:      <urn:baoku:function#> .
                @prefix dc:      <http://purl.org/dc/elements/1.1/> .
                @prefix dcterms: <http://purl.org/dc/terms/> .
                @prefix schema:  <https://schema.org/> .
                @prefix edtf:    <http://id.loc.gov/datatypes/edtf/> .
                @prefix rdfs:    <http://www.w3.org/2000/01/rdf-schema#> .
                @prefix xsd:     <http://www.w3.org/2001/XMLSchema#> .
                @prefix rr:      <http://www.w3.org/ns/r2rml#> .
                @prefix rml:     <http://semweb.mmlab.be/ns/rml#> .
                @prefix fnml:    <http://semweb.mmlab.be/ns/fnml#> .
                @prefix fno:     <https://w3id.org/function/ontology#> .

                # It is gentle: an id and a title are enough for all but the union catalogue.
                <#profile> a bk:Profile ; rdfs:label %s ; bk:unionCatalog true ; bk:gentle true ; bk:idColumn "identifier" .
                <#record> rml:logicalSource [ rml:source "record" ] ;
                    rr:subjectMap [ rml:reference "record-iri" ; rr:class schema:CreativeWork ] .
                """.formatted(Turtle.oneLine(source), quote(title));
    }

    /** Each under the text that marks it. */
    Map<String, String> paragraphs() {
        var paragraphs = new LinkedHashMap<String, String>();
        Stream.of(Role.values())
                .filter(role -> role.hasOneColumn() && (has(role) || unfilled.contains(role)))
                .forEach(role -> paragraphs.put(
                        ColumnText.mark(role.word()), element(role).text()));
        List<Evidence> facets = having(Role.FIELD).stream()
                .filter(column -> Browsing.levels(column).isEmpty() && Browsing.isFacet(column))
                .limit(MOST_FACETS)
                .toList();
        for (Assignment each :
                roles.stream().sorted(Comparator.comparing(Assignment::role)).toList()) {
            if (!each.role().hasOneColumn()) {
                Evidence column = columns.get(each.heading());
                paragraphs.put(
                        mark(each),
                        own(column, each.role(), facets.contains(column)).text());
            }
        }
        return paragraphs;
    }

    /** The text that marks the paragraph in which a heading has a role. */
    String mark(Assignment each) {
        return ColumnText.mark(each.role().hasOneColumn() ? each.role().word() : names.of(columns.get(each.heading())));
    }

    /** The column that says which records are public, unless it has been made an ordinary field. */
    Optional<Visibility> recordVisibility() {
        return Visibility.ofRecords(columns).filter(it -> roles.contains(new Assignment(it.heading(), Role.STAFF)));
    }

    private ColumnText element(Role role) {
        String name = role.word();
        List<Evidence> taken = having(role);
        var text = new ColumnText(name, taken.stream().map(Evidence::heading).toList())
                .label(label(name, Texts.both("plan.role." + name)))
                .reading(CellStyle.of(taken, role));
        if (taken.isEmpty() && role != Role.IDENTIFIER && role != Role.PUBLISHER) {
            text.comment("The table has no column for this. A default or the edit form can fill it.");
        }
        return switch (role) {
            case IDENTIFIER -> text.gives("dc:identifier", List.of(ColumnText.reference("record-id")));
            case TITLE -> title(text, taken);
            case CREATOR -> text.gives("dc:creator").maps("dcterms:creator", template("names/person/{creator}"));
            case SUBJECT -> text.gives("dc:subject").maps("dcterms:subject", template("names/subject/{subject}"));
            case DESCRIPTION -> text.declare("bk:kind bk:Paragraphs").gives("dc:description");
            case PUBLISHER -> text.declare("bk:default \"{institution}\"").gives("dc:publisher");
            case DATE -> date(text);
            case MONTH, DAY -> text;
            case FILE ->
                openIf(text, Visibility.ofFiles(columns), "A file")
                        .declare("bk:kind bk:File")
                        .gives("schema:associatedMedia", template("files/{file}"));
            case URL -> text.declare("bk:kind bk:Url").gives("schema:url", "rr:termType rr:IRI");
            case LATITUDE, LONGITUDE -> text.gives("schema:" + name, "rr:datatype xsd:decimal");
            default -> text.gives("dc:" + name);
        };
    }

    private ColumnText title(ColumnText text, List<Evidence> taken) {
        openIf(text, recordVisibility(), "A record");
        return taken.stream().anyMatch(CellStyle::lendsOpening)
                ? text.givesThrough("dc:title", "fn:opening", "", List.of(List.of("fn:text", "title")))
                : text.gives("dc:title");
    }

    private ColumnText date(ColumnText text) {
        var arguments = new ArrayList<>(List.of(List.of("fn:text", "date")));
        text.declare("bk:kind bk:Date");
        for (Role part : List.of(Role.MONTH, Role.DAY)) {
            if (has(part)) {
                text.declare("bk:%sColumn %s".formatted(part.word(), quote(part.word())));
                arguments.add(List.of("fn:" + part.word(), part.word()));
            }
        }
        return text.givesThrough("dc:date", "fn:date", "edtf:EDTF", arguments);
    }

    private ColumnText openIf(ColumnText text, Optional<Visibility> rule, String what) {
        return rule.filter(it -> roles.stream()
                        .anyMatch(each -> each.heading().equals(it.heading())
                                && !each.role().hasOneColumn()))
                .map(it -> text.comment(what + " is public only where the table says so.")
                        .declare("bk:openIf [ bk:when %s ; bk:is %s ]"
                                .formatted(quote(names.of(columns.get(it.heading()))), quote(it.open()))))
                .orElse(text);
    }

    private ColumnText own(Evidence column, Role role, boolean facet) {
        String name = names.of(column);
        var text = new ColumnText(name, List.of(column.heading()))
                .label(label(name, ownLabel(column)))
                .reading(CellStyle.of(List.of(column), role));
        if (role == Role.STAFF) {
            return text.declare("bk:staffOnly true").gives(ColumnNames.property(name));
        }
        if (column.isAddresses()) {
            return text.declare("bk:kind bk:Url").gives(ColumnNames.property(name), "rr:termType rr:IRI");
        }
        if (column.isPassages()) {
            text.declare("bk:kind bk:Paragraphs");
        }
        if (facet) {
            text.declare("bk:facet true");
        }
        Browsing.levels(column).ifPresent(mark -> text.declare("bk:levels " + quote(mark)));
        return text.gives(ColumnNames.property(name));
    }

    /** A folder of pictures has this one heading of Baoku's own that is no role's. */
    private static Bilingual ownLabel(Evidence column) {
        return column.heading().equals("folder")
                ? Texts.both("plan.folder")
                : new Bilingual(column.label(), column.label());
    }

    private Bilingual label(String name, Bilingual otherwise) {
        return labelled.stream()
                .filter(column -> column.name().equals(name))
                .map(Column::label)
                .findFirst()
                .orElse(otherwise);
    }

    private boolean has(Role role) {
        return !having(role).isEmpty();
    }

    private List<Evidence> having(Role role) {
        return roles.stream()
                .filter(each -> each.role() == role)
                .map(each -> columns.get(each.heading()))
                .toList();
    }

    private static List<String> template(String template) {
        return List.of("rr:template " + quote(template));
    }
}
