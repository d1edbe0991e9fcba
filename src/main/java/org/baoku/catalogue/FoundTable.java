package org.baoku.catalogue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.export.RowTable;
import org.baoku.ledger.History;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** Some records of one collection, as a table that can be edited and imported again. */
@Internal
public record FoundTable(History history, Collection collection, List<Entry> records) {
    /** Refuses if there are no records, or they are of several collections */
    public static FoundTable of(Archive archive, List<Entry> records) {
        List<String> names = records.stream()
                .map(entry -> entry.key().collection())
                .distinct()
                .toList();
        if (names.size() != 1) {
            throw Refusal.of(names.isEmpty() ? "records.noRecordMatches" : "bulk.oneCollectionATable");
        }
        return new FoundTable(archive.ledger().history(), archive.collection(names.getFirst()), records);
    }

    /** A withdrawn record has the rows that it last had. */
    public void write(OutputStream out) {
        try {
            RowTable.write(
                    () -> records.stream().map(entry -> Revision.withRows(history, history.version(entry.version()))),
                    collection,
                    out);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the table", e);
        }
    }
}
