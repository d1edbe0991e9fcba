package org.baoku.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** Lists the published records that a metadata format cannot take. */
@Internal
public final class LeftOut {
    private static final String QUERY =
            "SELECT id, lacks FROM records WHERE collection = ? AND id > ? AND lacks LIKE ? ORDER BY id LIMIT "
                    + Pages.SIZE;

    public record Entry(String id, List<String> lacks) {}

    private final Database database;

    public LeftOut(Ledger ledger) {
        this.database = ledger.database;
    }

    /** Those whose ids follow one, in the order of their ids. */
    public Stream<Entry> after(String collection, String format, String id) {
        return Pages.after(
                id,
                last -> database.read(sql -> sql.list(
                        QUERY,
                        row -> new Entry(row.getString(1), MissingFields.parse(row.getString(2), format)),
                        collection,
                        last,
                        "%" + format + ":%")),
                Entry::id);
    }
}
