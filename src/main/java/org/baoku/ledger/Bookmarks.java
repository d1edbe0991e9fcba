package org.baoku.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Moves the harvests' bookmarks within one change, and remembers how, for an undo. */
final class Bookmarks {
    private record Move(
            String name, @Nullable String from, @Nullable String to) {}

    private final Sql sql;
    private final List<Move> moves = new ArrayList<>();

    Bookmarks(Sql sql) {
        this.sql = sql;
    }

    void move(String name, @Nullable String to) {
        moves.add(new Move(name, present(name), to));
        if (to == null) {
            Facts.remove(sql, name);
        } else {
            Facts.set(sql, name, to);
        }
    }

    /**
     * Takes back what a change did. Where that cannot be done exactly, because the bookmark has moved since or format 1
     * did not remember it, the bookmark goes: the next harvest then takes everything, and so misses nothing.
     */
    void undo(PastChange past) {
        List<Move> made = sql.list(
                "SELECT name, moved_from, moved_to FROM bookmark_moves WHERE change_number = ?",
                row -> new Move(row.getString(1), row.getString(2), row.getString(3)),
                past.number());
        made.forEach(move -> move(move.name, Objects.equals(present(move.name), move.to) ? move.from : null));
        if (made.isEmpty() && past.note().kind() == ChangeNote.Kind.INGEST) {
            String collection = Version.get(sql, past.lastVersion()).key().collection();
            Facts.remove(sql, Facts.bookmark(collection, past.note().source()));
        }
    }

    void rememberFor(long change) {
        moves.forEach(move -> sql.update(
                "INSERT INTO bookmark_moves VALUES (?, ?, ?, ?) "
                        + "ON CONFLICT (change_number, name) DO UPDATE SET moved_to = excluded.moved_to",
                change,
                move.name,
                move.from,
                move.to));
    }

    private @Nullable String present(String name) {
        return Facts.get(sql, name).orElse(null);
    }
}
