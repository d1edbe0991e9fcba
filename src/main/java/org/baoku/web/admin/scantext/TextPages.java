package org.baoku.web.admin.scantext;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Failures;
import org.baoku.catalogue.Listed;
import org.baoku.catalogue.StoredPage;
import org.baoku.catalogue.TextCorrection;
import org.baoku.ingest.Observer;
import org.baoku.ledger.LedgerFailure;
import org.baoku.ledger.RecordState;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.scantext.TextForm.State;
import org.baoku.web.admin.waiting.Waiting;

/** Opens a page's text beside its scan, and saves it. Whatever fails, the form comes back as it was typed. */
@Internal
public final class TextPages {
    private TextPages() {}

    /** The page is the Nth of the record; or, if {@code file} names one, that file's first or its page N. */
    public static void open(Visit visit) {
        List<StoredPage> pages = pages(visit);
        String file = visit.parameter("file");
        long number = visit.number("page");
        StoredPage page = pages.stream()
                .filter(each -> file.isEmpty() || each.file().name().equals(file))
                .filter(each -> number == 0
                        || number
                                == (file.isEmpty()
                                        ? each.number()
                                        : each.picture().number()))
                .findFirst()
                .orElseThrow(visit::notFound);
        var correction = TextCorrection.of(page, page.plain());
        visit.show("scantext", new TextForm(listed(visit), pages, Optional.of(page), correction, State.OPEN, ""));
    }

    public static void save(Visit visit) {
        var correction = new TextCorrection(
                visit.record("id").key(),
                visit.form().text("sha256"),
                (int) Math.min(visit.postedNumber("page"), Integer.MAX_VALUE),
                visit.form().text("based-on"),
                visit.form().text("text"));
        if (Waiting.isNeeded(visit)) {
            showAgain(visit, Waiting.STATUS, correction, "");
            return;
        }
        try {
            boolean changed = correction
                    .save(visit.archive(), visit.account().name(), Observer.NONE)
                    .isPresent();
            int number =
                    correction.find(visit.archive()).map(StoredPage::number).orElse(1);
            visit.finish(
                    visit.linkTo(Route.SCAN_TEXT, correction.key()) + "&page=" + number + (changed ? "" : "&same=1"));
        } catch (Refusal | LedgerFailure | UncheckedIOException failure) {
            showAgain(visit, failure instanceof Refusal ? 422 : 503, correction, visit.say(Failures.reason(failure)));
        }
    }

    private static void showAgain(Visit visit, int status, TextCorrection typed, String problem) {
        List<StoredPage> pages = pages(visit);
        Optional<StoredPage> now = pages.isEmpty() ? Optional.empty() : typed.find(visit.archive());
        if (now.filter(typed::isStaleOn).isPresent()) {
            var rebased = TextCorrection.of(now.get(), typed.typed());
            visit.show(409, "scantext", new TextForm(listed(visit), pages, now, rebased, State.STALE, ""));
        } else {
            State state = problem.isEmpty() ? State.WAITING : State.OPEN;
            visit.show(status, "scantext", new TextForm(listed(visit), pages, now, typed, state, problem));
        }
    }

    private static List<StoredPage> pages(Visit visit) {
        RecordState state = visit.record("id");
        return state.isLive() ? StoredPage.of(visit.archive(), state.key()) : List.of();
    }

    private static Listed listed(Visit visit) {
        return Listed.of(visit.archive(), visit.version(visit.record("id").latest()));
    }
}
