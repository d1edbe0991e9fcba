package org.baoku.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.files.FileStore;
import org.baoku.files.Lookup;
import org.baoku.files.SuppliedFiles;
import org.baoku.ingest.earlier.AttachedTexts;
import org.baoku.ledger.Version;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.Fields;
import org.baoku.lift.RowMerger;
import org.baoku.model.Bilingual;
import org.baoku.model.DateOrder;
import org.baoku.model.Row;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.scantext.Sidecars;
import org.jspecify.annotations.Nullable;

/** Finds the files that a record's rows name, and their texts. One that is not supplied this time stays as it was last supplied. */
final class Attachments {
    private final Collection collection;
    private final ColumnBinding binding;
    private final FileStore store;
    private final @Nullable SuppliedFiles toKeep;
    private final @Nullable SuppliedFiles toPreview;
    private final @Nullable Sidecars sidecars;
    private long withTextBeside;

    Attachments(Collection collection, FileStore store, @Nullable Path folder) {
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
        this.store = store;
        this.toKeep = folder == null ? null : SuppliedFiles.toKeep(folder);
        this.toPreview = folder == null ? null : new SuppliedFiles(folder, store);
        this.sidecars = toKeep == null ? null : new Sidecars(toKeep);
    }

    /** A stored version, to go through again, with another look at each file that had a flaw or was never examined. */
    static Candidate again(Version version, FileStore store) {
        Submission stored = version.submission();
        var files = stored.files().stream().map(store::examine).toList();
        return new Candidate(
                version.key().id(), new Submission(stored.rows(), files, stored.dateOrder(), stored.draft()));
    }

    /** Makes a candidate of some rows and their files. If {@code copy} is set, new files go into the archive. */
    Candidate attach(String id, List<Row> rows, @Nullable DateOrder order, List<StoredFile> earlier, boolean copy) {
        SuppliedFiles supplied = copy ? toKeep : toPreview;
        var stored = new HashMap<String, StoredFile>();
        earlier.forEach(file -> stored.putIfAbsent(file.name(), file));
        var files = new ArrayList<StoredFile>();
        var unusable = new HashMap<String, Bilingual>();
        for (String name : supplied == null && earlier.isEmpty() ? List.<String>of() : names(rows)) {
            Lookup lookup = supplied == null ? new Lookup.Missing() : supplied.find(name);
            StoredFile before = stored.get(name);
            if (lookup instanceof Lookup.Found(var file)) {
                files.add(withTexts(copy ? store.keep(file) : file.described(), true, earlier));
            } else if (before != null) {
                files.add(withTexts(copy ? store.examine(before) : store.preview(before), false, earlier));
            }
            if (lookup instanceof Lookup.Unusable(var cause)) {
                unusable.put(name, cause);
            }
        }
        return new Candidate(id, new Submission(rows, files, order), unusable, List.of());
    }

    /** What to tell of the files attached so far. */
    List<Bilingual> detected() {
        return withTextBeside == 0 ? List.of() : List.of(Texts.both("scantext.taken", withTextBeside));
    }

    private StoredFile withTexts(StoredFile file, boolean supplied, List<StoredFile> earlier) {
        Sidecars.Reading beside = sidecars == null ? Sidecars.Reading.NOTHING : sidecars.read(file);
        withTextBeside += beside.texts().isEmpty() ? 0 : 1;
        return AttachedTexts.joined(file, supplied, beside, earlier);
    }

    /** Does the slow part of attaching a file ahead of time. Safe from several threads. */
    void prepare(String name, boolean copy) {
        SuppliedFiles supplied = copy ? toKeep : toPreview;
        if (supplied != null && supplied.find(name) instanceof Lookup.Found(var file) && copy) {
            store.keep(file);
        }
    }

    List<String> names(List<Row> rows) {
        Fields fields = RowMerger.merge(collection, binding, rows);
        return collection.profile().columns().stream()
                .filter(Column::isFile)
                .flatMap(column -> fields.texts(column.name()).stream())
                .distinct()
                .toList();
    }
}
