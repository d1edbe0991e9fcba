package org.baoku.ingest;

import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.Problem;
import org.baoku.model.Finding;
import org.baoku.model.Row;
import org.baoku.model.Submission;

/** A row without a usable id is held like any other bad row, under a stand-in made from its content. */
public final class Ids {
    /** Percent-encoded, the longest id still fits the 8 KB that servers allow a request's head. */
    private static final int LONGEST = 400;

    static final String STAND_IN = "(no id) ";

    private Ids() {}

    public static boolean isStandIn(String id) {
        return id.startsWith(STAND_IN);
    }

    static String of(Row row, ColumnBinding binding) {
        return binding.idOf(row)
                .filter(id -> id.length() <= LONGEST)
                .orElseGet(() -> STAND_IN
                        + new Submission(List.of(row), List.of(), null).digest().substring(0, 12));
    }

    static List<Finding> check(Collection collection, Candidate candidate) {
        if (!isStandIn(candidate.id())) {
            return List.of();
        }
        Row row = candidate.submission().rows().getFirst();
        boolean tooLong = new ColumnBinding(collection)
                .idOf(row)
                .filter(id -> id.length() > LONGEST)
                .isPresent();
        Problem problem = tooLong ? Problem.ID_TOO_LONG : Problem.NO_ID;
        return List.of(problem.in(collection.profile().idColumn(), List.of(row.number()), null, LONGEST));
    }
}
