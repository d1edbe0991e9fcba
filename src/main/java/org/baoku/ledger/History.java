package org.baoku.ledger;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Texts;

/** Reads the changes and the versions that they made. */
public final class History {
    private final Database database;
    private final Clock clock;

    History(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The changes before a number, newest first. */
    public Stream<PastChange> changesBefore(long number) {
        String query = PastChange.SELECT + "WHERE number < ? ORDER BY number DESC LIMIT " + Pages.SIZE;
        return Pages.after(
                number,
                last -> database.read(sql -> sql.list(query, PastChange::read, now(), last)),
                PastChange::number);
    }

    public Optional<PastChange> change(long number) {
        return database.read(sql -> sql.first(PastChange.SELECT + "WHERE number = ?", PastChange::read, now(), number));
    }

    /** The number of the newest change, or 0. */
    @Internal
    public long lastChange() {
        return database.read(sql -> sql.number("SELECT max(number) FROM changes"));
    }

    public Version version(long number) {
        return database.read(sql -> Version.get(sql, number));
    }

    /** The source that a version's rows came from, which a remap, an undo or a new text of a scan did not change. */
    public String sourceOf(Version version) {
        return describeSourceOf(version).en();
    }

    /** The same, in both languages. */
    @Internal
    public Bilingual describeSourceOf(Version version) {
        ChangeNote note = change(version.change()).orElseThrow().note();
        boolean ofText = TextSource.describe(note).isPresent();
        if ((note.kind() == ChangeNote.Kind.INGEST || note.kind() == ChangeNote.Kind.EDIT) && !ofText) {
            return note.kind() == ChangeNote.Kind.EDIT ? Texts.both("ledger.editForm") : note.describeSource();
        }
        return versionsOf(version.key()).reversed().stream()
                .filter(older -> older.number() < version.number()
                        && older.submission().rows().equals(version.submission().rows()))
                .findFirst()
                .map(this::describeSourceOf)
                .orElseGet(note::describeSource);
    }

    /** A record's versions, newest first. */
    public List<Version> versionsOf(RecordKey key) {
        return database.read(sql -> {
            var versions = new ArrayList<Version>();
            for (long number = RecordState.find(sql, key).latest();
                    number != 0;
                    number = versions.getLast().previous()) {
                versions.add(Version.get(sql, number));
            }
            return versions;
        });
    }

    /** The versions from one number to another, both included. */
    public Stream<Version> versions(long first, long last) {
        String query = Version.SELECT + "WHERE v.number > ? AND v.number <= ? ORDER BY v.number LIMIT ?";
        return Pages.weighed(
                first - 1,
                (after, size) -> database.read(sql -> sql.list(query, Version::read, after, last, size)),
                Version::number,
                Version::textBytes);
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }
}
