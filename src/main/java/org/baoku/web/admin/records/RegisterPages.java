package org.baoku.web.admin.records;

import java.util.List;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Merges;
import org.baoku.catalogue.Register;
import org.baoku.catalogue.Revision;
import org.baoku.ledger.RecordState;
import org.baoku.search.Count;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.waiting.Waiting;
import org.baoku.web.http.HttpError;

/** The who's who and the chronicle. */
public final class RegisterPages {
    private static final int SUGGESTED = 24;

    /**
     * The collections of a register.
     *
     * @param names those that records use often, and that have no entry
     */
    public record Page(Register register, List<RecordLists.Listing> listings, List<Count> names) {}

    /** Two entries, and what the survivor would become. */
    public record Comparison(Revision survivor, Revision other, Card combined) {}

    private RegisterPages() {}

    public static void people(Visit visit) {
        show(visit, Register.WHOS_WHO, visit.services().publisher().search().namesWithoutEntry(SUGGESTED));
    }

    public static void chronicle(Visit visit) {
        show(visit, Register.CHRONICLE, List.of());
    }

    public static void start(Visit visit) {
        boolean people = visit.form().text("register").equals(Register.WHOS_WHO.name());
        (people ? Register.WHOS_WHO : Register.CHRONICLE).start(visit.archive());
        visit.redirect(visit.link(people ? Route.PEOPLE : Route.CHRONICLE));
    }

    public static void compare(Visit visit) {
        Revision survivor = entry(visit, "keep");
        Revision other = entry(visit, "merge");
        visit.show(
                "merge",
                new Comparison(
                        survivor, other, new Merges(visit.archive(), visit.collection()).combined(survivor, other)));
    }

    public static void merge(Visit visit) {
        Revision survivor = entry(visit, "keep");
        Revision other = entry(visit, "merge");
        if (survivor.version() != visit.postedNumber("keep-version")
                || other.version() != visit.postedNumber("merge-version")) {
            throw new HttpError(409, visit.text("records.oneOfTwoEntries"));
        }
        Waiting.orDo(visit, List.of("keep-version", "merge-version"), () -> {
            new Merges(visit.archive(), visit.collection())
                    .merge(survivor, other, visit.account().name());
            visit.finish(visit.linkTo(Route.RECORD_FORM, survivor.key()));
        });
    }

    private static void show(Visit visit, Register register, List<Count> names) {
        visit.show(
                "register",
                new Page(
                        register,
                        register.collections(visit.archive()).stream()
                                .map(collection -> RecordLists.listing(visit, collection))
                                .toList(),
                        names));
    }

    private static Revision entry(Visit visit, String parameter) {
        RecordState state = visit.record(parameter);
        if (!state.isLive()) {
            throw visit.notFound();
        }
        return Revision.of(visit.archive(), state);
    }
}
