package org.baoku.web.site.people;

import java.util.List;
import org.baoku.model.Internal;
import org.baoku.rdf.Authority;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.WholeNames;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;

/** What the register of subjects says of one, as its page shows it. */
@Internal
public record SubjectEntry(String href, List<Words> note, List<String> otherNames, List<Link> links) {
    public static final Filter ANY =
            Filter.is(Facet.TYPE, NameKind.SUBJECT.type().getURI());

    /** The entries that have a name, preferred or other. */
    public static Filter named(String name) {
        return new Filter.AllOf(List.of(ANY, new Filter.Called(name)));
    }

    static SubjectEntry of(Page page, Hit entry, String name) {
        RecordGraph graph = entry.graph();
        return new SubjectEntry(
                page.links().page(entry.key()),
                Words.of(graph.text(Terms.dc("description")).orElse("")).paragraphs(),
                WholeNames.of(graph).stream()
                        .filter(other -> !other.equals(name))
                        .toList(),
                Authority.of(graph).stream()
                        .map(entity -> Link.to(entity.iri(), entity.label()))
                        .toList());
    }
}
