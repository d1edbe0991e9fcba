package org.baoku.web.admin.records;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Cataloguer;
import org.baoku.catalogue.Listed;
import org.baoku.ingest.Edit;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Withdrawal;
import org.baoku.ledger.Differences;
import org.baoku.ledger.Differences.Difference;
import org.baoku.ledger.History;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Version;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Bilingual;
import org.baoku.model.Submission;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.waiting.Waiting;
import org.baoku.web.http.HttpError;

/** A record's versions, restoring one, and withdrawing the record. */
public final class VersionPages {
    private static final Pattern OF_TEXT = Pattern.compile("(.+)#page=(\\d+)");

    /** A version, the change that made it, and what it changed. The first version shows all that it had. */
    public record Step(Version version, PastChange change, List<Difference> differences) {}

    /** The steps are newest first. */
    public record Page(Collection collection, Listed record, List<Step> steps) {
        /** The label of the column that a stored heading feeds, or else the heading. */
        public Bilingual label(String heading) {
            Matcher page = OF_TEXT.matcher(heading);
            if (page.matches()) {
                return Texts.both("scantext.ofPage", page.group(1), page.group(2));
            }
            var binding = new ColumnBinding(collection);
            return collection.profile().columns().stream()
                    .filter(column ->
                            !binding.headingsFeeding(column, List.of(heading)).isEmpty())
                    .map(Column::label)
                    .findFirst()
                    .orElseGet(() -> new Bilingual(heading, heading));
        }
    }

    private VersionPages() {}

    public static void list(Visit visit) {
        History history = visit.archive().ledger().history();
        List<Version> versions = history.versionsOf(visit.record("id").key());
        var steps = new ArrayList<Step>();
        for (int i = 0; i < versions.size(); i++) {
            Version version = versions.get(i);
            List<Difference> differences = version.previous() == 0
                    ? Differences.between(new Submission(List.of(), List.of(), null), version.submission())
                    : Differences.of(version, versions.subList(i + 1, versions.size()));
            steps.add(new Step(version, history.change(version.change()).orElseThrow(), differences));
        }
        visit.show("versions", new Page(visit.collection(), Listed.of(visit.archive(), versions.getFirst()), steps));
    }

    public static void restore(Visit visit) {
        Version version = visit.version(visit.postedNumber("version"));
        Waiting.orDo(visit, List.of("version", "based-on"), () -> restore(visit, version));
    }

    private static void restore(Visit visit, Version version) {
        if (new Cataloguer(visit.archive(), visit.account().name()).restore(version, visit.postedNumber("based-on"))
                instanceof Edit.Result.Conflict) {
            throw changedMeanwhile(visit);
        }
        visit.finish(visit.linkTo(Route.VERSIONS, version.key()));
    }

    public static void confirmWithdrawal(Visit visit) {
        visit.show(
                "withdraw",
                Listed.of(visit.archive(), visit.version(visit.record("id").latest())));
    }

    public static void withdraw(Visit visit) {
        RecordState state = visit.record("id");
        Waiting.orDo(visit, List.of("based-on"), () -> withdraw(visit, state));
    }

    private static void withdraw(Visit visit, RecordState state) {
        if (state.latest() != visit.postedNumber("based-on")
                || new Withdrawal(visit.archive(), Observer.NONE)
                        .runIfStill(state, visit.account().name())
                        .isEmpty()) {
            throw changedMeanwhile(visit);
        }
        visit.finish(visit.linkTo(Route.VERSIONS, state.key()));
    }

    private static HttpError changedMeanwhile(Visit visit) {
        return new HttpError(409, visit.text("records.recordHasChangedMeanwhile"));
    }
}
