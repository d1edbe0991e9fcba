package org.baoku.lift;

import static org.baoku.lift.RowMerger.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baoku.archive.Collection;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.StoredFile;
import org.baoku.profile.Column;

/** Checks the files that one record names. */
final class FileChecks {
    private final Map<String, StoredFile> byName = new HashMap<>();
    private final Map<String, Bilingual> unusable;

    /** The map says why each file that was there could not be taken in. */
    FileChecks(Collection collection, List<StoredFile> files, Map<String, Bilingual> unusable) {
        files.forEach(file -> byName.putIfAbsent(file.name(), file));
        this.unusable = unusable;
    }

    List<Finding> check(Column column, Value value) {
        String name = value.text();
        var rows = List.of(value.row());
        Bilingual cause = unusable.get(name);
        if (cause != null) {
            return List.of(Problem.UNUSABLE_FILE.in(column, rows, name, quote(name), cause));
        }
        return byName.containsKey(name) ? List.of() : List.of(Problem.MISSING_FILE.in(column, rows, name, quote(name)));
    }
}
