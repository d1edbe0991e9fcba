package org.baoku.web.admin.bulk;

import java.util.List;
import org.baoku.catalogue.BulkChange;
import org.baoku.catalogue.Finder;
import org.baoku.catalogue.FoundTable;
import org.baoku.catalogue.Listed;
import org.baoku.ledger.Version;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;

/** The search of all records, and its results as a table. */
@Internal
public final class FindPage {
    private static final int PAGE = 50;

    /**
     * A page of results.
     *
     * @param first the place of its first record among them all, from 1
     * @param changeable the fields that can be changed in many records at once
     * @param runs the user's recent changes and previews, newest first
     */
    public record Results(
            SearchForm search,
            int total,
            int first,
            List<Listed> records,
            String previous,
            String next,
            List<SearchForm.Choice> changeable,
            List<Run> runs,
            String problem) {}

    private final Finder finder;
    private final Runs runs;

    FindPage(Finder finder, Runs runs) {
        this.finder = finder;
        this.runs = runs;
    }

    void show(Visit visit) {
        show(visit, "");
    }

    /** With what is wrong with the search, or else with what was asked of its results. */
    void show(Visit visit, String problem) {
        SearchForm search = SearchForm.of(visit);
        try {
            show(visit, search, find(search), problem);
        } catch (Refusal refusal) {
            show(visit, search, List.of(), visit.say(refusal.reason()));
        }
    }

    List<Entry> find(SearchForm search) {
        return finder.find(search.criteria());
    }

    void download(Visit visit) {
        try {
            send(visit, find(SearchForm.of(visit)));
        } catch (Refusal refusal) {
            show(visit, visit.say(refusal.reason()));
        }
    }

    static void send(Visit visit, List<Entry> records) {
        FoundTable table = FoundTable.of(visit.archive(), records);
        table.write(visit.attachment(table.collection().name() + ".csv", "text/csv; charset=utf-8")
                .outputStream());
    }

    private void show(Visit visit, SearchForm search, List<Entry> found, String problem) {
        int page = Math.clamp(visit.number("page"), 1, Math.max(1, Math.ceilDiv(found.size(), PAGE)));
        int from = (page - 1) * PAGE;
        int to = Math.min(from + PAGE, found.size());
        List<Version> versions = found.subList(from, to).stream()
                .map(entry -> visit.version(entry.version()))
                .toList();
        visit.show(
                problem.isEmpty() ? 200 : 422,
                "bulk/find",
                new Results(
                        search,
                        found.size(),
                        from + 1,
                        Listed.all(visit.archive(), versions),
                        page > 1 ? search.link(visit, Route.FIND, "page", page - 1) : "",
                        to < found.size() ? search.link(visit, Route.FIND, "page", page + 1) : "",
                        search.fields(
                                (collection, column) -> BulkChange.canChange(visit.archive(), collection, column)),
                        runs.unseenBy(visit.account().name()),
                        problem));
    }
}
