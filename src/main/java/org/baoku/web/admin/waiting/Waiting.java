package org.baoku.web.admin.waiting;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baoku.ledger.Writers;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Visit;

/**
 * A form that could not be acted on, because a long change has the ledger. It comes back as it was sent, and the page
 * sends it again when its turn has come. So nothing waits in the server, where a restart would lose it.
 *
 * @param action where it was posted
 */
@Internal
public record Waiting(String action, Map<String, String> fields) {
    public static final int STATUS = 503;

    /** Far longer than another editor's save takes. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Whether a change would have to wait for more than a moment. */
    public static boolean isNeeded(Visit visit) {
        boolean needed = !new Writers(visit.archive().ledger()).finishWithin(PATIENCE);
        if (needed) {
            visit.ctx().header("Retry-After", "5");
        }
        return needed;
    }

    /** Does what a short form asks; or else shows the page that waits, with the form's fields. */
    public static void orDo(Visit visit, List<String> fields, Runnable change) {
        if (!isNeeded(visit)) {
            change.run();
            return;
        }
        String query = visit.ctx().queryString();
        visit.show(
                STATUS,
                "waiting",
                new Waiting(
                        visit.link(visit.route()) + (query == null ? "" : "?" + query),
                        fields.stream().collect(Collectors.toMap(name -> name, visit.form()::text))));
    }

    /** Answers the waiting page's question. */
    public static void tellTurn(Visit visit) {
        visit.ctx()
                .contentType("text/plain")
                .result(new Writers(visit.archive().ledger()).finishWithin(PATIENCE) ? "free" : "taken");
    }
}
