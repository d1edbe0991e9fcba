package org.baoku.web.site.record;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.format.Publication;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Authority;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.When;
import org.baoku.web.site.page.Words;
import org.baoku.web.site.search.FieldFilter;

/** Turns the objects of a record's triples into words and links. */
record Values(Page page, RecordGraph graph, Map<Triple, String> typedDates) {
    private static final Pattern WEB = Pattern.compile("https?://\\S+", Pattern.CASE_INSENSITIVE);
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z]{2,4})*");
    private static final Node LANGUAGE = Terms.dc("language");
    private static final Node PUBLISHER = Terms.dc("publisher");

    /** Empty for what only points at this site, this record or its own parts. */
    Optional<Link> of(Triple triple) {
        Node object = triple.getObject();
        return object.isURI() ? resource(object) : Optional.of(literal(triple));
    }

    /** A link to a published record, or to one of its parts under the part's own title. */
    static Link linkTo(Page page, RecordKey key, RecordGraph graph, Node target) {
        Words whole = Description.titles(graph, graph.iri()).findFirst().orElse(Words.of(key.id()));
        String href = page.links().page(key);
        int hash = target.getURI().indexOf('#');
        if (hash < 0) {
            return new Link(whole, href, "");
        }
        String place = href + target.getURI().substring(hash);
        return Description.titles(graph, target)
                .findFirst()
                .map(part -> new Link(part, place, whole.text()))
                .orElse(new Link(whole, place, ""));
    }

    /** No other IRI becomes a link. */
    static boolean isOnTheWeb(String iri) {
        return WEB.matcher(iri).matches();
    }

    private Link literal(Triple triple) {
        Words words = Words.of(triple.getObject());
        if (triple.getPredicate().equals(LANGUAGE)
                && LANGUAGE_TAG.matcher(words.text()).matches()) {
            Locale reader = Locale.forLanguageTag(page.language().tag());
            return Link.plain(Words.of(Locale.forLanguageTag(words.text()).getDisplayLanguage(reader)));
        }
        if (triple.getPredicate().equals(PUBLISHER)) {
            return new Link(
                    words,
                    page.link("/search")
                            + Parameters.NONE.with("paper", words.text()).query(),
                    "");
        }
        List<Link> filters = FieldFilter.links(page, graph, triple);
        if (!filters.isEmpty()) {
            return new Link(words, filters.getLast().href(), "", filters.size() > 1 ? filters : List.of());
        }
        if (isOnTheWeb(words.text())) {
            return new Link(words, words.text(), "");
        }
        return When.of(triple, typedDates, page.language())
                .map(when -> Link.plain(Words.of(when.text())).noting(when.note()))
                .orElseGet(() -> new Link(words, nameLink(words.text()).orElse(null), ""));
    }

    private Optional<Link> resource(Node object) {
        String iri = object.getURI();
        var iris = page.archive().iris();
        Optional<RecordKey> key = iris.recordOf(iri);
        if (key.isPresent()) {
            return key.equals(iris.recordOf(graph.iri().getURI()))
                    ? Optional.empty()
                    : Optional.of(record(key.get(), object));
        }
        if (iri.equals(iris.base())
                || iri.equals(iris.base() + "/")
                || iris.recordOf(graph.iri().getURI()).map(iris::page).equals(Optional.of(iri))) {
            return Optional.empty();
        }
        String text = graph.text(object, Terms.NAME)
                .or(() -> graph.text(object, Terms.LABEL))
                .or(() -> Authority.read(iri).map(Authority.Entity::label))
                .orElse(iri);
        if (iri.startsWith(iris.base() + "/names/")) {
            return Optional.of(Link.to(page.link(iri.substring(iris.base().length())), text));
        }
        return Optional.of(isOnTheWeb(iri) ? Link.to(iri, text) : Link.plain(Words.of(text)));
    }

    private Link record(RecordKey key, Node target) {
        return page.published(target.getURI())
                .map(Publication::graph)
                .map(other -> linkTo(page, key, other, target))
                .orElse(Link.plain(Words.of(key.id())));
    }

    /** A literal leads to the person, series or subject of that name, if the record has one. */
    private Optional<String> nameLink(String text) {
        return Stream.of(NameKind.values())
                .filter(kind -> graph.text(Terms.iri(page.archive().iris().name(kind, text)), Terms.NAME)
                        .equals(Optional.of(text)))
                .findFirst()
                .map(kind -> page.links().name(kind, text));
    }
}
