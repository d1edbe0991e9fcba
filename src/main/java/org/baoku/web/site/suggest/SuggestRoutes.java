package org.baoku.web.site.suggest;

import io.javalin.http.Context;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.format.Publication;
import org.baoku.ledger.LedgerFailure;
import org.baoku.ledger.Suggestion.Sender;
import org.baoku.ledger.SuggestionTable.Outcome;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.Terms;
import org.baoku.suggest.Allowance;
import org.baoku.suggest.Subject;
import org.baoku.suggest.SuggestionBox;
import org.baoku.suggest.SuggestionBox.Typed;
import org.baoku.web.http.ClientAddress;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Page;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows the form and takes it. Whatever is refused comes back as it was typed. */
@Internal
public final class SuggestRoutes {
    private static final Logger LOG = LoggerFactory.getLogger(SuggestRoutes.class);

    private final Services services;
    private final Allowance allowance;

    public SuggestRoutes(Services services) {
        this.services = services;
        this.allowance = new Allowance(services.archive().clock());
    }

    public void addTo(Routes routes) {
        routes.get(SuggestForm.PATH + "<key>", ctx -> show(open(ctx)));
        routes.post(SuggestForm.PATH + "<key>", ctx -> take(open(ctx)));
    }

    private Page open(Context ctx) {
        if (!services.archive().settings().appearance().suggestions()) {
            throw HttpError.of(404, "http.nothingHere");
        }
        return Page.of(services, ctx.header("X-Robots-Tag", "noindex"));
    }

    private void show(Page page) {
        Publication record = published(page);
        SuggestForm form = form(page, record, new SuggestionBox(page.archive(), record));
        page.send(page.ctx().queryParam("sent") == null ? "suggest/form" : "suggest/sent", form);
    }

    private void take(Page page) {
        Context ctx = page.ctx();
        requireOwnForm(page);
        Publication record = published(page);
        var box = new SuggestionBox(page.archive(), record);
        SuggestForm form = form(page, record, box);
        var typed = new Typed(
                posted(ctx, "based-on"),
                posted(ctx, "text"),
                new Sender(posted(ctx, "name"), posted(ctx, "contact"), posted(ctx, "reason")));
        try {
            if (posted(ctx, SuggestForm.HONEYPOT).isEmpty()) {
                queue(ctx, box, form.subject(), typed);
            }
            Responses.redirect(ctx, 303, SuggestForm.link(page, record.key()) + "?sent=1");
        } catch (HttpError refused) {
            ctx.status(refused.status());
            page.send("suggest/form", form.with(typed, page.language().say(refused.reason())));
            ctx.header("Cache-Control", "no-store");
        }
    }

    private void queue(Context ctx, SuggestionBox box, Subject subject, Typed typed) {
        typed.problem(subject).ifPresent(problem -> {
            throw new HttpError(422, problem);
        });
        String address = ClientAddress.of(ctx);
        if (!allowance.take(address)) {
            ctx.header("Retry-After", String.valueOf(Allowance.PAUSE.toSeconds()));
            throw HttpError.of(429, "suggest.tooMany", Allowance.MOST, Allowance.PAUSE.toMinutes());
        }
        Outcome outcome = add(box, subject, typed);
        if (outcome != Outcome.QUEUED) {
            allowance.giveBack(address);
            throw outcome == Outcome.FULL
                    ? HttpError.of(
                            503, "suggest.full", services.archive().settings().adminEmail())
                    : HttpError.of(503, "suggest.busy");
        }
    }

    private static Outcome add(SuggestionBox box, Subject subject, Typed typed) {
        try {
            return box.add(subject, typed);
        } catch (LedgerFailure | UncheckedIOException failure) {
            LOG.error("A suggestion could not be saved", failure);
            return Outcome.BUSY;
        }
    }

    /** Over plain HTTP a browser sends no Sec-Fetch-Site, but still tells the form's origin. */
    private static void requireOwnForm(Page page) {
        Context ctx = page.ctx();
        String site = ctx.header("Sec-Fetch-Site");
        String origin = ctx.header("Origin");
        boolean isOwn = site != null
                ? Set.of("same-origin", "none").contains(site)
                : origin == null
                        || Stream.of(ctx.host(), URI.create(page.url("/")).getRawAuthority())
                                .anyMatch(origin.replaceFirst("^https?://", "")::equalsIgnoreCase);
        if (!isOwn) {
            throw HttpError.of(403, "suggest.otherSite");
        }
        if (!ctx.isFormUrlencoded()) {
            throw HttpError.of(415, "suggest.notAForm");
        }
    }

    private static Publication published(Page page) {
        RecordKey key = Routes.key(page.ctx());
        return Publication.find(page.archive(), key)
                .filter(record -> !record.record().isWithdrawn())
                .orElseThrow(() -> HttpError.of(404, "http.noRecord", key));
    }

    private static SuggestForm form(Page page, Publication record, SuggestionBox box) {
        String title = record.graph()
                .text(Terms.TITLE)
                .or(() -> record.graph().text(Terms.NAME))
                .orElse(record.key().id());
        String number = page.ctx().queryParam("page");
        if (number != null) {
            return pageForm(page, record, title, number);
        }
        String name = page.ctx().queryParam("field");
        List<Subject> fields = box.fields();
        Subject subject = name == null
                ? Subject.NOTE
                : fields.stream()
                        .filter(field -> field.part().equals(name))
                        .findFirst()
                        .orElseThrow(() -> HttpError.of(404, "suggest.noSuchField"));
        String query = name == null ? "" : SuggestForm.queryOf(subject);
        return new SuggestForm(record.key(), title, subject, query, fields, "", Typed.blank(subject), "");
    }

    /** Pages count from 1 over the record's public files. */
    private static SuggestForm pageForm(Page page, Publication record, String title, String wanted) {
        int number = 0;
        for (PublicFile file : PublicFile.of(record.graph())) {
            for (PublicPage picture : file.pages()) {
                if (String.valueOf(++number).equals(wanted)) {
                    Subject subject = Subject.ofPage(
                            file.sha256(),
                            picture.number(),
                            Texts.both("site.pageNumber", number),
                            file.text(record.graph(), picture.number())
                                    .map(PageText::plain)
                                    .orElse(""));
                    String scan = page.links().file(record.key(), file.name()) + picture.webCopyQuery();
                    return new SuggestForm(
                            record.key(), title, subject, "?page=" + number, List.of(), scan, Typed.blank(subject), "");
                }
            }
        }
        throw HttpError.of(404, "scantext.noOpenPage", record.key(), wanted);
    }

    private static String posted(Context ctx, String name) {
        return Text.clean(Objects.toString(ctx.formParam(name), ""));
    }
}
