package org.baoku.web.admin.records;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Merges;
import org.baoku.catalogue.Register;
import org.baoku.catalogue.Revision;
import org.baoku.ledger.RecordState;
import org.baoku.model.Internal;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.SearchIndex;
import org.baoku.search.SearchRequest;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.waiting.Waiting;
import org.baoku.web.http.HttpError;
import org.baoku.web.site.people.SubjectEntry;

/** The who's who, the chronicle and the subjects. */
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
        Register register = Stream.of(Register.values())
                .filter(each -> each.name().equals(visit.form().text("register")))
                .findFirst()
                .orElse(Register.CHRONICLE);
        register.start(visit.archive());
        visit.redirect(visit.link(
                switch (register) {
                    case WHOS_WHO -> Route.PEOPLE;
                    case CHRONICLE -> Route.CHRONICLE;
                    case SUBJECTS -> Route.SUBJECTS;
                }));
    }

    @Internal
    public static void subjects(Visit visit) {
        SearchIndex index = visit.services().publisher().search();
        var counting = SearchRequest.everything().page(0, 0);
        show(
                visit,
                Register.SUBJECTS,
                index.search(counting.counting(Integer.MAX_VALUE, Facet.SUBJECT)).counts(Facet.SUBJECT).stream()
                        .filter(name -> index.search(counting.where(SubjectEntry.named(name.value())))
                                        .total()
                                == 0)
                        .limit(SUGGESTED)
                        .toList());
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
