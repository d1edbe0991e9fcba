package org.baoku.web.site.record;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.baoku.format.Publication;
import org.baoku.search.Span;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;

/** Marks on a record's page the words of the query that its address carries. */
record Marks(Function<String, List<Span>> spans) {
    static UnaryOperator<Description> of(Page page, Publication publication) {
        String query = String.join(" ", page.parameters().all("q"));
        return query.isEmpty()
                ? UnaryOperator.identity()
                : new Marks(page.index().marker(query).within(publication.key(), publication.graph()))::in;
    }

    private Description in(Description description) {
        return new Description(
                description.subject(),
                in(description.heading()),
                description.passages().stream()
                        .map(passage ->
                                new Description.Passage(passage.property(), passage.label(), in(passage.versions())))
                        .toList(),
                description.facts().stream()
                        .map(fact -> new Fact(fact.property(), fact.label(), inLinks(fact.values())))
                        .toList());
    }

    private List<Link> inLinks(List<Link> links) {
        return links.stream()
                .map(link -> new Link(in(link.words()), link.href(), link.note(), inLinks(link.levels())))
                .toList();
    }

    private List<Words> in(List<Words> texts) {
        return texts.stream().map(this::in).toList();
    }

    private Words in(Words words) {
        return words.marked(spans.apply(words.text()));
    }
}
