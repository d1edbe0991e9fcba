package org.baoku.ingest.earlier;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.History;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.Fields;
import org.baoku.lift.RowMerger;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.StoredFile;
import org.baoku.profile.Column;

/** Finds the files that were once supplied for a record, however many versions ago its rows last named them. */
@Internal
public final class EarlierFiles {
    private final Collection collection;
    private final ColumnBinding binding;
    private final History history;
    private final List<Column> columns;

    public EarlierFiles(Collection collection, History history) {
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
        this.history = history;
        this.columns =
                collection.profile().columns().stream().filter(Column::isFile).toList();
    }

    /**
     * The files at hand, and for each other name in some rows, the last file that was supplied under it. Where
     * one had to be sought, the newest version's files that have text come too, since one may return under a new name.
     *
     * @param latest the number of the record's newest version, or 0
     */
    public List<StoredFile> namedIn(List<Row> rows, List<StoredFile> atHand, long latest) {
        if (latest == 0 || columns.stream().noneMatch(column -> mayName(column, rows))) {
            return atHand;
        }
        var found = new ArrayList<>(atHand);
        Set<String> wanted = names(rows);
        atHand.forEach(file -> wanted.remove(file.name()));
        for (long number = latest; number != 0 && !wanted.isEmpty(); ) {
            Version version = history.version(number);
            for (StoredFile file : version.submission().files()) {
                if (wanted.remove(file.name())
                        || (number == latest && !file.texts().isEmpty())) {
                    found.add(file);
                }
            }
            if (!wanted.isEmpty()
                    && version.status() != Status.WITHDRAWN
                    && kindOf(history, version) == ChangeNote.Kind.UNDO) {
                // An undo that left a name without its file has taken that file back.
                wanted.removeAll(names(version.submission().rows()));
            }
            number = version.previous();
        }
        return found;
    }

    /** The kind of change that made a version. */
    public static ChangeNote.Kind kindOf(History history, Version version) {
        return history.change(version.change()).orElseThrow().note().kind();
    }

    /** Far quicker than merging the rows, which most records can be spared. */
    private boolean mayName(Column column, List<Row> rows) {
        return binding.defaultOf(column).isPresent()
                || rows.stream()
                        .flatMap(row -> binding.cells(row, column.name()).stream())
                        .anyMatch(cell -> !cell.isBlank());
    }

    private Set<String> names(List<Row> rows) {
        Fields fields = RowMerger.merge(collection, binding, rows);
        return columns.stream()
                .flatMap(column -> fields.texts(column.name()).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
