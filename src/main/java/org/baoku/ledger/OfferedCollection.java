package org.baoku.ledger;

import java.util.List;
import org.baoku.model.Internal;

/**
 * A collection as harvesters last saw it. Its tombstones stay in its sets after it has left the settings.
 *
 * @param formats every format that one of its records has been in
 */
@Internal
public record OfferedCollection(String name, String title, List<String> catalog, List<String> formats) {
    static List<OfferedCollection> all(Sql sql) {
        return sql.list(
                "SELECT name, title, catalog, formats FROM offered_collections ORDER BY name",
                row -> new OfferedCollection(
                        row.getString(1),
                        row.getString(2),
                        List.of(Packing.fromJson(row.getString(3), String[].class)),
                        Formats.parse(row.getString(4)).ever()));
    }

    void save(Sql sql) {
        sql.update("DELETE FROM offered_collections WHERE name = ?", name);
        sql.update(
                "INSERT INTO offered_collections VALUES (?, ?, ?, ?)",
                name,
                title,
                Packing.toJson(catalog),
                Formats.NONE.fitting(formats).stored());
    }
}
