package org.baoku.ledger;

/** The tables whose rows the public sees as a {@link PublicRecord}. */
enum PublicTable {
    RECORDS("records", "published"),
    FORMER_IDENTIFIERS("former_identifiers", "0 AS published");

    final String table;
    private final String published;

    PublicTable(String table, String published) {
        this.table = table;
        this.published = published;
    }

    String where(String condition) {
        return "SELECT collection, id, sequence, public_change, oai_id, year, repository, formats, %s FROM %s WHERE %s"
                .formatted(published, table, condition);
    }
}
