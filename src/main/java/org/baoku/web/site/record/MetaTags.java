package org.baoku.web.site.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baoku.cite.CitedDate;
import org.baoku.cite.Reference;
import org.baoku.cite.WorkType;
import org.baoku.model.Internal;
import org.baoku.web.site.own.Branding;

/** What a record's page tells reference managers and link previews. */
@Internal
public final class MetaTags {
    /** Open Graph wants a {@code property}, and the others a {@code name}. */
    public record Tag(String name, String content) {
        public boolean isProperty() {
            return name.startsWith("og:");
        }
    }

    private final List<Tag> tags = new ArrayList<>();

    private MetaTags() {}

    public static List<Tag> of(RecordView view) {
        Reference reference = Citations.reference(view.page(), view.publication());
        var meta = new MetaTags();
        meta.addReference(reference);
        meta.addPreview(reference, view);
        return meta.tags;
    }

    /** Zotero takes whatever has a {@code citation_journal_title} for a journal's article, so a paper goes by PRISM. */
    private void addReference(Reference reference) {
        var source = reference.source();
        add("z.itemType", reference.type().zotero());
        add("citation_title", reference.title());
        reference.authors().forEach(author -> add("citation_author", author.familyFirst()));
        add(
                "citation_publication_date",
                reference.date().flatMap(CitedDate::withSlashes).orElse(""));
        add(
                reference.type() == WorkType.JOURNAL_ARTICLE ? "citation_journal_title" : "prism.publicationName",
                source.paper());
        add("citation_volume", source.volume());
        add("citation_issue", source.issue());
        add("prism.edition", source.edition());
        add("citation_firstpage", source.page());
        add("citation_publisher", source.publisher());
        add("citation_language", reference.content().language());
        add("citation_keywords", String.join("; ", reference.content().keywords()));
        add("citation_public_url", reference.holding().url());
        add("z.archive", reference.holding().archive());
        add("DC.title", reference.title());
        add("DC.date", reference.date().map(CitedDate::text).orElse(""));
    }

    private void addPreview(Reference reference, RecordView view) {
        var page = view.page();
        Optional<String> picture = view.publication().pictures().stream()
                .findFirst()
                .map(file -> file.iri().getURI() + file.pages().getFirst().webCopyQuery());
        add("og:type", "article");
        add("og:site_name", reference.holding().archive());
        add("og:title", reference.title());
        add("og:description", view.summary());
        add("og:url", view.publication().page());
        add(
                "og:image",
                picture.or(() -> new Branding(page.archive()).logo().map(logo -> page.url(Branding.LOGO)))
                        .orElse(""));
        add("twitter:card", picture.isPresent() ? "summary_large_image" : "summary");
    }

    private void add(String name, String content) {
        if (!content.isEmpty()) {
            tags.add(new Tag(name, content));
        }
    }
}
