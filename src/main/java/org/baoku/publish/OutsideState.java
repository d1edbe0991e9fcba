package org.baoku.publish;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * How far an outside store has followed the ledger. It is kept with the ledger, so that the store holds records alone.
 *
 * @param owner which ledger has filled which store
 * @param position the sequence of the last change that it has; 0 if it must be emptied of records first
 * @param witness the sequence of the last record that it was given. A store that lacks that record has lost data.
 * @param bases each base URL under which it may have records
 */
record OutsideState(String owner, long position, long witness, List<String> bases) {
    /** A note by another owner tells only where records may have been left. */
    static OutsideState parse(String note, String owner) {
        List<String> lines = note.lines().toList();
        List<String> bases = lines.stream().skip(3).toList();
        return note.startsWith(owner + "\n")
                ? new OutsideState(owner, Long.parseLong(lines.get(1)), Long.parseLong(lines.get(2)), bases)
                : new OutsideState(owner, 0, 0, bases);
    }

    String toNote() {
        return Stream.concat(Stream.of(owner, position, witness), bases.stream())
                .map(Object::toString)
                .collect(joining("\n"));
    }

    OutsideState at(long position, long witness) {
        return new OutsideState(owner, position, witness, bases);
    }

    OutsideState withBase(String base) {
        return new OutsideState(
                owner,
                position,
                witness,
                Stream.concat(bases.stream(), Stream.of(base)).distinct().toList());
    }
}
