package org.baoku.web.site.record;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;
import org.baoku.tableprofile.TableProfile;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;
import org.jspecify.annotations.Nullable;

/** A record's page. */
public record RecordView(
        Page page,
        Publication publication,
        Description main,
        @Nullable When date,
        List<Scan> files,
        Related related) {
    private static final List<Node> SOURCES = List.of(Terms.schema("subjectOf"));

    public static RecordView of(Page page, Publication publication) {
        var graph = publication.graph();
        return new RecordView(
                page,
                publication,
                Marks.of(page, publication).apply(Description.of(page, graph, graph.iri())),
                When.of(page, graph).orElse(null),
                Scan.of(page, publication),
                Related.to(page, publication));
    }

    public String title() {
        return publication.graph().text(Terms.TITLE).orElse(main.title().text());
    }

    public String kind() {
        return Card.kindOf(page, publication.graph());
    }

    public List<Fact> byline() {
        return new Byline(page, publication)
                .of(main.facts()).stream().map(this::relabelled).toList();
    }

    /** The facts that the head of the page does not give. */
    public List<Fact> details() {
        return new RightsFact(page, publication)
                .explained(new Byline(page, publication).others(main.facts())).stream()
                        .filter(fact -> !SOURCES.contains(fact.property()))
                        .filter(fact -> date == null
                                || !fact.property().equals(Terms.DATE)
                                || fact.values().size() > 1)
                        .map(this::relabelled)
                        .toList();
    }

    /** A column of a table that stands for an element of Dublin Core may have been given a label of its own. */
    private Fact relabelled(Fact fact) {
        Profile profile = publication.collection().profile();
        if (!TableProfile.isOne(profile)) {
            return fact;
        }
        Profile plain = page.archive().profiles().get("dc");
        return profile.columnsGiving(fact.property().getURI()).stream()
                .limit(1)
                .filter(column -> plain.column(column.name())
                        .filter(usual -> !usual.label().equals(column.label()))
                        .isPresent())
                .map(column -> new Fact(fact.property(), page.language().say(column.label()), fact.values()))
                .findFirst()
                .orElse(fact);
    }

    /**
     * Whether the details are the body of the page, and not a note beside it. They are where a table's columns are all
     * that a record has.
     */
    @Internal
    public boolean isSheet() {
        var profile = publication.collection().profile();
        return profile.gentle() || !profile.ownFields().isEmpty();
    }

    /** The details in the order of the profile's columns, and then those that no column gives. */
    @Internal
    public List<Fact> sheet() {
        List<String> order = publication.collection().profile().columns().stream()
                .flatMap(column -> column.fields().stream())
                .map(field -> field.equals(Coordinates.LATITUDE.getURI()) ? Coordinates.GEO.getURI() : field)
                .toList();
        return details().stream()
                .sorted(Comparator.comparing(
                        fact -> order.indexOf(fact.property().getURI()), Integer::compareUnsigned))
                .toList();
    }

    /** The records that tell of this one, and then those around it. */
    public List<Related.Group> groups() {
        return Stream.concat(
                        main.factsOf(SOURCES).stream().map(fact -> new Related.Group(fact.label(), fact.values())),
                        related.groups().stream())
                .toList();
    }

    /** The parts that are described within the record, such as a page's articles, in their typed order. */
    public List<Description> parts() {
        return Description.ofParts(page, publication.graph()).stream()
                .map(Marks.of(page, publication))
                .toList();
    }

    public List<Scan> pictures() {
        return files.stream().filter(scan -> scan.file().hasPicture()).toList();
    }

    public String href(Format format) {
        return page.links().page(publication.key()) + "?format=" + format.id();
    }

    public List<Link> formats() {
        Stream<Link> manifest = pictures().isEmpty()
                ? Stream.empty()
                : Stream.of(Link.to(page.link(Manifest.path(publication.key())), "IIIF"));
        return Stream.concat(
                        Arrays.stream(Format.values())
                                .filter(publication::isAvailableIn)
                                .map(format -> Link.to(href(format), format.label())),
                        manifest)
                .toList();
    }

    /** Null for a record that does not go to the union catalogue. */
    public @Nullable String catalogPreview() {
        return publication.isAvailableIn(Format.DAC) ? page.link(CatalogPreview.path(publication.key())) : null;
    }

    public String citation() {
        return Citations.of(page, publication).text();
    }

    public String summary() {
        return SchemaOrg.summary(publication.graph()).orElseGet(this::title);
    }

    /** Safe to put in a script element as it is. */
    public String jsonLd() {
        return SchemaOrg.of(page, publication);
    }
}
