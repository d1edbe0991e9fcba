package org.baoku.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Archive;
import org.baoku.cite.Author;
import org.baoku.cite.CitedDate;
import org.baoku.cite.Reference;
import org.baoku.cite.WorkType;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Makes the reference to a record from its profile's {@code cite.rq}. */
@Internal
public final class References {
    private static final int LONGEST_SUMMARY = 300;
    private static final Node HEADING = Terms.bk("heading");
    private static final Pattern LINE_BREAK = Pattern.compile("[ \\t]*[\\v\\p{Cc}][\\s\\v\\p{Cc}]*");

    private final View view;

    private References(View view) {
        this.view = view;
    }

    public static Reference of(Archive archive, Publication publication) {
        var triples = new ArrayList<>(publication.graph().withoutPages().triples());
        wholes(archive, publication.graph()).forEach(triples::add);
        headings(publication.collection().profile()).forEach(triples::add);
        var graph = new RecordGraph(publication.graph().iri(), triples);
        return new References(
                        publication.collection().view("cite", publication.key().id(), graph))
                .to(publication);
    }

    private Reference to(Publication publication) {
        String paper = text("container-title");
        String publisher = text("publisher");
        String title = text("title");
        return new Reference(
                publication.key(),
                texts("type").stream()
                        .flatMap(type -> WorkType.named(type).stream())
                        .findFirst()
                        .orElse(paper.isEmpty() ? WorkType.DOCUMENT : WorkType.NEWSPAPER_ARTICLE),
                title.isEmpty() ? publication.key().id() : title,
                texts("author").stream().map(Author::of).toList(),
                date(),
                new Reference.Source(
                        paper,
                        text("volume"),
                        text("issue"),
                        text("edition"),
                        text("page"),
                        publisher.equals(paper) || texts("author").contains(publisher) ? "" : publisher),
                new Reference.Holding(
                        publication.collection().archive().name(),
                        publication.collection().settings().title(),
                        publication.iri()),
                new Reference.Content(
                        Text.cut(text("abstract"), LONGEST_SUMMARY),
                        texts("keyword"),
                        LanguageTags.of(texts("language"), publication).stream()
                                .findFirst()
                                .orElse("")));
    }

    /** The first date, or else the first words that stand for one. */
    private Optional<CitedDate> date() {
        List<Node> dates = view.values(variable("issued"));
        return dates.stream()
                .flatMap(date -> RecordGraph.spanOf(date).stream())
                .findFirst()
                .map(CitedDate::of)
                .orElseGet(() -> texts("issued").stream().findFirst().map(CitedDate::inWords));
    }

    private List<String> texts(String variable) {
        return view.texts(variable(variable)).stream()
                .map(References::oneLine)
                .distinct()
                .toList();
    }

    private String text(String variable) {
        return view.text(variable(variable)).map(References::oneLine).orElse("");
    }

    /** A citation is one line, and so is each value in RIS. */
    private static String oneLine(String text) {
        return LINE_BREAK.matcher(text).replaceAll(" ").strip();
    }

    private static Node variable(String name) {
        return Terms.iri("urn:baoku:csl:" + name);
    }

    private static Stream<Triple> wholes(Archive archive, RecordGraph graph) {
        return graph.texts(Terms.dcterms("isPartOf")).stream()
                .flatMap(whole -> archive.iris().recordOf(whole).stream())
                .limit(1)
                .flatMap(key -> archive.ledger().published().find(key).stream())
                .filter(whole -> !whole.isWithdrawn())
                .flatMap(whole -> whole.graph().triples().stream()
                        .filter(triple ->
                                triple.getSubject().equals(whole.graph().iri())));
    }

    /** Only a property that one heading gives is known by it. */
    private static Stream<Triple> headings(Profile profile) {
        return profile.columns().stream()
                .filter(column ->
                        column.fields().size() == 1 && ownHeadings(column).size() == 1)
                .filter(column ->
                        profile.columnsGiving(column.fields().getFirst()).size() == 1)
                .map(column -> Triple.create(
                        Terms.iri(column.fields().getFirst()),
                        HEADING,
                        Terms.literal(ownHeadings(column).getFirst().strip().toLowerCase(Locale.ROOT))));
    }

    private static List<String> ownHeadings(Column column) {
        return column.options().headings().own();
    }
}
