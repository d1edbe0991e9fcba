package org.baoku.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.files.FileStore;
import org.baoku.files.Lookup;
import org.baoku.files.SuppliedFiles;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.Fields;
import org.baoku.lift.RowMerger;
import org.baoku.model.Bilingual;
import org.baoku.model.DateOrder;
import org.baoku.model.Row;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;
import org.baoku.profile.Column;
import org.jspecify.annotations.Nullable;

/** Finds the files that a record's rows name. One that is not supplied this time stays as it was last supplied. */
final class Attachments {
    private final Collection collection;
    private final ColumnBinding binding;
    private final FileStore store;
    private final @Nullable SuppliedFiles supplied;

    Attachments(Collection collection, FileStore store, @Nullable Path folder) {
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
        this.store = store;
        this.supplied = folder == null ? null : new SuppliedFiles(folder, store);
    }

    /** Makes a candidate of some rows and their files. If {@code copy} is set, new files go into the archive. */
    Candidate attach(String id, List<Row> rows, @Nullable DateOrder order, List<StoredFile> earlier, boolean copy) {
        var files = new ArrayList<StoredFile>();
        var unusable = new HashMap<String, Bilingual>();
        for (String name : supplied == null && earlier.isEmpty() ? List.<String>of() : names(rows)) {
            switch (supplied == null ? new Lookup.Missing() : supplied.find(name)) {
                case Lookup.Found(var file) -> files.add(copy ? store.keep(file) : file.described());
                case Lookup.Unusable(var cause) -> {
                    unusable.put(name, cause);
                    files.addAll(named(name, earlier));
                }
                case Lookup.Missing() -> files.addAll(named(name, earlier));
            }
        }
        return new Candidate(id, new Submission(rows, files, order), unusable, List.of());
    }

    private static List<StoredFile> named(String name, List<StoredFile> files) {
        return files.stream().filter(file -> file.name().equals(name)).limit(1).toList();
    }

    private List<String> names(List<Row> rows) {
        Fields fields = RowMerger.merge(collection, binding, rows);
        return collection.profile().columns().stream()
                .filter(Column::isFile)
                .flatMap(column -> fields.texts(column.name()).stream())
                .distinct()
                .toList();
    }
}
