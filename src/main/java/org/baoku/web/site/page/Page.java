package org.baoku.web.site.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.baoku.archive.Archive;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.profile.OwnField;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;
import org.baoku.search.SearchIndex;
import org.baoku.web.data.PublicFields;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Services;
import org.jspecify.annotations.Nullable;

/** One reader's request, and all that a page may consult to answer it. */
public record Page(Services services, Context ctx, Language language) {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    /** In the reader's language. */
    public static Page of(Services services, Context ctx) {
        return new Page(services, ctx, Language.of(ctx));
    }

    /** Sends {@code site/TEMPLATE.jte}, whose parameters are {@code page} and {@code view}. */
    public void send(String template, Object view) {
        var html = new StringOutput();
        TEMPLATES.render("site/" + template + ".jte", Map.of("page", this, "view", view), html);
        byte[] body = html.toString().getBytes(StandardCharsets.UTF_8);
        // Rights can close at any time, so a cache must ask again before each use.
        ctx.header("Cache-Control", "no-cache");
        if (ctx.statusCode() == 200) {
            Responses.send(ctx, "text/html", body);
        } else {
            ctx.contentType("text/html; charset=utf-8").result(body);
        }
    }

    public Archive archive() {
        return services.archive();
    }

    public String archiveName() {
        return archive().settings().name();
    }

    public SearchIndex index() {
        return services.publisher().search();
    }

    /** The published record that an IRI names, or names a part of. */
    public Optional<Publication> published(String iri) {
        return archive()
                .iris()
                .recordOf(iri)
                .flatMap(key -> Publication.find(archive(), key))
                .filter(publication -> !publication.record().isWithdrawn());
    }

    public Iris links() {
        return services.links();
    }

    /** A link to a path of this site, which works on any host. */
    public String link(String path) {
        return links().base() + path;
    }

    /** The published address of a path of this site. */
    public String url(String path) {
        return archive().iris().base() + path;
    }

    public String asset(String name) {
        return link(Assets.path(name));
    }

    public Parameters parameters() {
        return Parameters.of(ctx);
    }

    /** A link to this page with other parameters. */
    public String here(Parameters parameters) {
        return link(ctx.path()) + parameters.query();
    }

    public boolean isUnder(String path) {
        return (ctx.path() + "/").startsWith(path + "/");
    }

    /** One of the catalogue's texts. */
    @Internal
    public String text(String key, @Nullable Object... arguments) {
        return language.text(key, arguments);
    }

    public String say(String zh, String en) {
        return language.say(zh, en);
    }

    public HttpError badRequest(String zh, String en) {
        return HttpError.badRequest(say(zh, en));
    }

    /** An error that a program too is given in the reader's language. */
    @Internal
    public HttpError refuse(int status, String key, @Nullable Object... arguments) {
        return new HttpError(status, text(key, arguments));
    }

    public String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as "1,024 records". */
    public String records(long count) {
        return text("common.records", count);
    }

    /** What a profile calls its own field, or the ontology a class or a property; or else the last part of the IRI. */
    public String label(Node term) {
        String iri = Terms.text(term);
        // Graphs name schema.org by either scheme.
        Node known = Terms.iri(iri.replace("http://schema.org/", Terms.SCHEMA));
        int cut = Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')));
        return language.say(new PublicFields(archive())
                .withIri(iri)
                .map(OwnField::label)
                .orElseGet(
                        () -> archive().profiles().ontology().bilingual(known, Terms.LABEL, iri.substring(cut + 1))));
    }

    public String collectionTitle(String name) {
        var collection = archive().settings().collections().get(name);
        return collection == null ? name : collection.title();
    }
}
