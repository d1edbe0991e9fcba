package org.baoku.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Keeps track, within one change, of what harvesters have been offered, so that nothing leaves without a tombstone. */
final class Offers {
    private static final String UNKNOWN = "offers-unknown";

    private record Identity(String repository, String oaiId, Formats formats) {}

    private final Sql sql;
    private final long change;
    private final Map<String, OfferedCollection> collections = new HashMap<>();
    private boolean anyFormer;

    Offers(Sql sql, long change) {
        this.sql = sql;
        this.change = change;
        OfferedCollection.all(sql).forEach(collection -> collections.put(collection.name(), collection));
        anyFormer = sql.number("SELECT 1 FROM former_identifiers LIMIT 1") == 1;
    }

    /**
     * Prepares for a draft to be announced, and gives the formats that its identifier then has. An identifier that the
     * record gives up gets a tombstone, at a sequence of its own.
     */
    Formats announce(RecordState state, Draft draft, LongSupplier spareSequence) {
        Offer offer = draft.context.offer();
        note(state.key().collection(), offer, draft.formats);
        Optional<Identity> old = state.output().isEmpty() ? Optional.empty() : identityOf(state);
        if (old.isPresent()) {
            if (old.get().repository.equals(offer.repository())
                    && old.get().oaiId.equals(draft.context.oaiId())) {
                return old.get().formats.fitting(draft.formats);
            }
            if (!old.get().formats.ever().isEmpty()) {
                retire(state, spareSequence.getAsLong());
            }
        }
        return takeBack(offer.repository(), draft.context.oaiId()).fitting(draft.formats);
    }

    private Optional<Identity> identityOf(RecordState state) {
        return sql.first(
                "SELECT COALESCE(repository, ''), oai_id, formats FROM records WHERE collection = ? AND id = ?",
                row -> new Identity(row.getString(1), row.getString(2), Formats.parse(row.getString(3))),
                state.key().collection(),
                state.key().id());
    }

    private void retire(RecordState state, long sequence) {
        sql.update("""
                INSERT INTO former_identifiers
                SELECT repository, oai_id, collection, id, ?, ?, year, formats FROM records WHERE collection = ? AND id = ?
                ON CONFLICT DO NOTHING
                """, sequence, change, state.key().collection(), state.key().id());
        anyFormer = true;
    }

    /** An identifier that comes back into use loses its tombstone, and keeps the memory of its formats. */
    private Formats takeBack(String repository, String oaiId) {
        if (!anyFormer) {
            return Formats.NONE;
        }
        return sql.first(
                        "DELETE FROM former_identifiers WHERE repository = ? AND oai_id = ? RETURNING formats",
                        row -> Formats.parse(row.getString(1)),
                        repository,
                        oaiId)
                .orElse(Formats.NONE);
    }

    private void note(String name, Offer offer, List<String> formats) {
        OfferedCollection known = collections.get(name);
        List<String> before = known == null ? List.of() : known.formats();
        var now = new OfferedCollection(
                name,
                offer.title(),
                offer.catalog(),
                Stream.concat(before.stream(), formats.stream()).distinct().toList());
        if (!formats.isEmpty() && !now.equals(known)) {
            now.save(sql);
            collections.put(name, now);
        }
    }

    /** Fills in, once, what format 1 took from the settings. */
    static void adopt(Database database, Function<String, Offer> offers) {
        if (database.read(sql -> Facts.get(sql, UNKNOWN)).isEmpty()) {
            return;
        }
        List<String> names = new Holdings(database).collections();
        try (var turn = database.takeTurn(() -> {})) {
            Sql sql = turn.sql();
            sql.begin();
            if (Facts.remove(sql, UNKNOWN)) {
                var adopted = new Offers(sql, 0);
                names.forEach(name -> adopted.adopt(name, offers.apply(name)));
            }
            sql.commit();
        }
    }

    private void adopt(String name, Offer offer) {
        sql.update(
                "UPDATE records SET repository = ?, formats = ? "
                        + "WHERE collection = ? AND sequence IS NOT NULL AND formats IS NULL",
                offer.repository(),
                Formats.NONE.fitting(offer.formats()).stored(),
                name);
        note(name, offer, offer.formats());
    }
}
