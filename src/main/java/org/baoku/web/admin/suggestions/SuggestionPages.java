package org.baoku.web.admin.suggestions;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.archive.Failures;
import org.baoku.catalogue.Objection;
import org.baoku.ingest.Observer;
import org.baoku.ledger.LedgerFailure;
import org.baoku.ledger.Suggestion;
import org.baoku.ledger.SuggestionTable;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.suggest.Review;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.waiting.Waiting;
import org.baoku.web.http.HttpError;

/** Once suggestions are turned off, these pages remain only until the last one has been decided. */
@Internal
public final class SuggestionPages {
    private static final int ON_A_PAGE = 25;

    /** One page of the queue. The next starts after the number {@code next}, which is 0 on the last. */
    public record Queue(long total, List<Review> reviews, long next) {}

    /** The form that accepts one. It {@code waits} if a long change has the ledger. */
    public record Decision(Review review, String text, String column, String problem, boolean waits) {}

    private SuggestionPages() {}

    public static long count(Visit visit) {
        return table(visit).count();
    }

    public static void list(Visit visit) {
        requireOpen(visit);
        List<Suggestion> found = table(visit).after(visit.number("after"), ON_A_PAGE + 1);
        visit.show(
                "suggestions/queue",
                new Queue(
                        count(visit),
                        found.stream()
                                .limit(ON_A_PAGE)
                                .map(each -> new Review(visit.archive(), each))
                                .toList(),
                        found.size() > ON_A_PAGE ? found.get(ON_A_PAGE - 1).number() : 0));
    }

    public static void open(Visit visit) {
        Review review = review(visit);
        visit.show("suggestions/one", new Decision(review, review.suggestion().text(), "", "", false));
    }

    public static void accept(Visit visit) {
        Review review = review(visit);
        if (review.version() != visit.postedNumber("based-on")) {
            showAgain(visit, 409, visit.text("suggest.changedMeanwhile"));
            return;
        }
        if (Waiting.isNeeded(visit)) {
            showAgain(visit, Waiting.STATUS, "");
            return;
        }
        try {
            long change = review.accept(
                            visit.form().text("text"),
                            visit.form().text("column"),
                            visit.account().name(),
                            Observer.NONE)
                    .orElse(0);
            finish(visit, "change", change);
        } catch (Objection objection) {
            showAgain(visit, 422, visit.say(objection.reason()));
        } catch (Refusal | LedgerFailure | UncheckedIOException failure) {
            showAgain(visit, failure instanceof Refusal ? 422 : 503, visit.say(Failures.reason(failure)));
        }
    }

    /** Declines those that are ticked; or, given {@code shown}, all that the page showed. */
    public static void decline(Visit visit) {
        requireOpen(visit);
        String given = visit.form().has("shown")
                ? visit.form().text("shown")
                : String.join(" ", visit.form().texts("number"));
        List<Long> numbers = Stream.of(given.split(" ", -1))
                .filter(number -> number.matches("\\d{1,15}"))
                .map(Long::valueOf)
                .toList();
        if (numbers.isEmpty()) {
            throw new HttpError(422, visit.text("suggest.noneChosen"));
        }
        if (Waiting.isNeeded(visit)) {
            visit.show(Waiting.STATUS, "waiting", new Waiting(visit.link(visit.route()), Map.of("shown", given)));
        } else {
            finish(visit, "declined", table(visit).remove(numbers, () -> {}));
        }
    }

    private static void finish(Visit visit, String outcome, long number) {
        visit.finish(isOpen(visit) ? visit.link(Route.SUGGESTIONS, outcome, number) : visit.link(Route.OVERVIEW));
    }

    private static void showAgain(Visit visit, int status, String problem) {
        visit.show(
                status,
                "suggestions/one",
                new Decision(
                        review(visit),
                        visit.form().text("text"),
                        visit.form().text("column"),
                        problem,
                        problem.isEmpty()));
    }

    private static Review review(Visit visit) {
        long number = visit.number("number");
        return table(visit)
                .find(number)
                .map(suggestion -> new Review(visit.archive(), suggestion))
                .orElseThrow(() -> HttpError.notFound(visit.text("suggest.notWaiting", number)));
    }

    private static void requireOpen(Visit visit) {
        if (!isOpen(visit)) {
            throw visit.notFound();
        }
    }

    private static boolean isOpen(Visit visit) {
        return visit.archive().settings().appearance().suggestions() || count(visit) > 0;
    }

    private static SuggestionTable table(Visit visit) {
        return new SuggestionTable(visit.archive().ledger());
    }
}
