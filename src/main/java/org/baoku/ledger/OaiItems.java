package org.baoku.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;

/**
 * Reads what harvesters may see: the published records, their tombstones, and a tombstone for each identifier that a
 * record has given up.
 */
@Internal
public final class OaiItems {
    private static final List<PublicTable> TABLES = List.of(PublicTable.RECORDS, PublicTable.FORMER_IDENTIFIERS);

    private final Database database;
    private final PublicRecords records;

    public OaiItems(Ledger ledger) {
        this.database = ledger.database;
        this.records = ledger.published();
    }

    public List<OfferedCollection> collections() {
        return database.read(OfferedCollection::all);
    }

    /** The item with an identifier, if it has ever been in a format. */
    public Optional<PublicRecord> find(String repository, String oaiId) {
        return TABLES.stream()
                .flatMap(table ->
                        records.select(table.where("repository = ? AND oai_id = ?"), repository, oaiId).stream())
                .filter(record -> !record.formats().ever().isEmpty())
                .findFirst();
    }

    /** The first items of a selection that are or were in a format, by sequence. */
    public List<PublicRecord> page(Selection selection, String format, int size) {
        return records.page(TABLES, selection, format, size);
    }

    public long count(Selection selection, String format) {
        return records.count(TABLES, selection, format);
    }

    /** The years that a collection's items are filed under, in order. */
    public List<Integer> years(String collection) {
        return TABLES.stream()
                .flatMap(table -> records.years(table, collection).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** When the rows of a published record were ingested, whatever remaps and edits they have been through since. */
    public Instant ingestTime(PublicRecord record) {
        String query = """
                WITH RECURSIVE earlier (number, ingested) AS (
                    SELECT CAST(? AS BIGINT), CAST(NULL AS BIGINT)
                    UNION ALL
                    SELECT v.previous, (SELECT c.made_at FROM changes c
                        WHERE c.number = v.change_number AND c.kind = 'INGEST' AND v.status <> 'WITHDRAWN')
                    FROM earlier e JOIN versions v ON v.number = e.number WHERE e.ingested IS NULL)
                SELECT max(ingested) FROM earlier
                """;
        long seconds = database.read(sql -> sql.number(query, record.header().sequence()));
        return seconds == 0 ? record.header().datestamp() : Instant.ofEpochSecond(seconds);
    }
}
