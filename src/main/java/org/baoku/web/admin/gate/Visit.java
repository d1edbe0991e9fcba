package org.baoku.web.admin.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.baoku.accounts.Account;
import org.baoku.accounts.Sessions.Session;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Version;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.rdf.Iris;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Preconditions;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Services;
import org.jspecify.annotations.Nullable;

/** One request that the gate has let in, and the ways to answer it. Templates know it as {@code v}. */
public record Visit(Context ctx, Route route, Services services, Pass pass, Language language, Form form) {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final Duration MOMENT = Duration.ofSeconds(5);

    /** Gives search and SPARQL a moment to take a change, so that the public site has it when staff go to look. */
    public static void awaitPublished(Services services) {
        services.publisher().awaitCurrent(MOMENT);
    }

    public Archive archive() {
        return services.archive();
    }

    public boolean isLoggedIn() {
        return pass.session().isPresent();
    }

    public Account account() {
        return pass.session().map(Session::account).orElseThrow();
    }

    public void requireAdmin() {
        if (!account().isAdmin()) {
            throw new HttpError(403, text("admin.onlyAdminMayDo"));
        }
    }

    public String token() {
        return pass.token(route);
    }

    /** A parameter of the URL, or empty text. */
    public String parameter(String name) {
        return Text.xmlSafe(Objects.toString(ctx.queryParam(name), ""));
    }

    /** A parameter of the URL that is a whole number, or 0 if it is absent. */
    public long number(String name) {
        return number(name, parameter(name));
    }

    public long postedNumber(String name) {
        return number(name, form.text(name));
    }

    private long number(String name, String text) {
        if (!text.matches("\\d{0,15}")) {
            throw HttpError.badRequest(text("admin.mustBeNumber", name));
        }
        return text.isEmpty() ? 0 : Long.parseLong(text);
    }

    /** The collection that the URL names. */
    public Collection collection() {
        return archive().findCollection(parameter("collection")).orElseThrow(this::notFound);
    }

    /** The record of that collection whose id a parameter gives. It may be withdrawn. */
    public RecordState record(String parameter) {
        RecordState state = archive().ledger().holdings().state(collection().key(Text.clean(parameter(parameter))));
        if (state.latest() == 0) {
            throw notFound();
        }
        return state;
    }

    public Version version(long number) {
        return archive().ledger().history().versions(number, number).findFirst().orElseThrow(this::notFound);
    }

    public HttpError notFound() {
        return HttpError.notFound(text("admin.thereIsNoSuch"));
    }

    /** One of the {@link org.baoku.model.Texts}, in the user's language. */
    @Internal
    public String text(String key, @Nullable Object... arguments) {
        return language.text(key, arguments);
    }

    public String say(String chinese, String english) {
        return language.say(chinese, english);
    }

    public String say(Bilingual text) {
        return language.say(text);
    }

    /** A finding's message, which starts with its column's name, with the label that the forms use in its place. */
    public String say(Finding finding, List<Column> columns) {
        String message = say(finding.message());
        return columns.stream()
                .filter(column -> column.name().equals(finding.place().column()) && message.startsWith(column.name()))
                .findFirst()
                .map(column ->
                        say(column.label()) + message.substring(column.name().length()))
                .orElse(message);
    }

    /** The columns of a record's profile; none if its collection has left the settings. */
    public List<Column> columnsOf(RecordKey key) {
        return archive()
                .findCollection(key.collection())
                .map(it -> it.profile().columns())
                .orElse(List.of());
    }

    public String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public String time(Instant moment) {
        return TIME.format(moment.atZone(archive().settings().timeZone()));
    }

    /** A link to a route, with parameters as names and values in turn. */
    public String link(Route to, Object... parameters) {
        var link = new StringBuilder(services.links().base()).append(to.path());
        for (int i = 0; i < parameters.length; i += 2) {
            link.append(i == 0 ? '?' : '&')
                    .append(parameters[i])
                    .append('=')
                    .append(Iris.encode(parameters[i + 1].toString(), "-._~"));
        }
        return link.toString();
    }

    public String linkTo(Route to, RecordKey key) {
        return link(to, "collection", key.collection(), "id", key.id());
    }

    /** This page in the other language. */
    public String otherLanguage() {
        String query = Objects.toString(ctx.queryString(), "").replaceAll("(^|&)lang=[^&]*", "");
        return "?" + (query.isEmpty() ? "" : query + "&") + "lang="
                + language.other().tag();
    }

    /** Shows {@code admin/NAME.jte}, which knows its model as {@code page}. */
    public void show(String template, Object page) {
        var html = new StringOutput();
        TEMPLATES.render("admin/" + template + ".jte", Map.of("v", this, "page", page), html);
        ctx.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }

    public void show(int status, String template, Object page) {
        ctx.status(status);
        show(template, page);
    }

    void showError(int status, String message) {
        show(status, "error", message);
    }

    public void redirect(String link) {
        Responses.redirect(ctx, 303, link);
    }

    /** Goes on to a page once a change is published. The page can tell by {@link #isDone}. */
    public void finish(String link) {
        awaitPublished(services);
        redirect(link + (link.contains("?") ? "&" : "?") + "done=1");
    }

    public boolean isDone() {
        return route.method() == Route.Method.GET && !parameter("done").isEmpty();
    }

    /** Makes the answer a file to be saved. */
    public Context attachment(String name, String mediaType) {
        Preconditions.requireMatch(ctx);
        return ctx.contentType(mediaType)
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + Iris.segment(name));
    }
}
