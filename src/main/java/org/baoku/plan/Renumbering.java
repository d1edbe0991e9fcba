package org.baoku.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.profile.Column;
import org.baoku.roles.Role;

/** Notices that a table whose ids only count has been numbered afresh, which would put each row on another's record. */
record Renumbering(Archive archive, Collection saved, SurveyedSource source) {
    /** Two titles that trade places may be a correction. */
    private static final int MOST_MOVED = 2;

    void refuse() {
        var binding = new ColumnBinding(saved);
        List<String> ids = binding.headingsFeeding(saved.profile().idColumn(), source.headings());
        Optional<Column> title = saved.profile().column(Role.TITLE.word());
        boolean counted = saved.intake().key().isEmpty()
                && ids.stream()
                        .anyMatch(heading -> source.survey().column(heading).countsRows());
        if (counted && title.isPresent() && archive.hasLedger() && moved(binding, title.get()) > MOST_MOVED) {
            String titles = String.join(",", binding.headingsFeeding(title.get(), source.headings()));
            throw Refusal.of("roles.renumbered", source.name(), ids.getFirst(), titles);
        }
    }

    /** How many rows have a title that one record alone has, and not that record's id. */
    private long moved(ColumnBinding binding, Column title) {
        Map<Integer, String> idOfTitle = new HashMap<>();
        archive.ledger()
                .holdings()
                .latest(saved.name())
                .forEach(version -> idOfTitle.merge(
                        print(binding, title, version.submission().rows().getFirst()),
                        version.key().id(),
                        (one, other) -> ""));
        var inPlace = new HashMap<Integer, Boolean>();
        source.rows().forEachRow(row -> {
            int print = print(binding, title, row);
            String before = idOfTitle.getOrDefault(print, "");
            if (!before.isEmpty()) {
                inPlace.merge(print, binding.idOf(row).filter(before::equals).isPresent(), Boolean::logicalOr);
            }
        });
        return inPlace.values().stream().filter(stays -> !stays).count();
    }

    private static int print(ColumnBinding binding, Column title, Row row) {
        return binding.values(row, title).hashCode();
    }
}
