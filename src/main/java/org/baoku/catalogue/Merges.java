package org.baoku.catalogue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Card.Member;
import org.baoku.ingest.Edit;
import org.baoku.ledger.RecordState;
import org.baoku.model.Finding;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;

/** Merges duplicate entries of a collection whose profile has a column that gives {@code dcterms:isReplacedBy}. */
public record Merges(Archive archive, Collection collection) {
    /** The column that names the entry which another was merged into. */
    public Optional<Column> pointer() {
        return giving(Terms.dcterms("isReplacedBy"));
    }

    /** The survivor's card, with the other's names, lists and groups, and its values where the survivor has none. */
    public Card combined(Revision survivor, Revision other) {
        requireMergeable(survivor, other);
        Card card = survivor.card();
        Card gained = other.card();
        Profile profile = collection.profile();
        List<String> names = giving(Terms.NAME).map(gained::all).orElse(List.of());
        List<String> preferred = giving(Terms.NAME).map(card::all).orElse(List.of());
        for (Column column : Card.columns(profile, null)) {
            List<String> own = card.all(column);
            if (column.fields().contains(Terms.schema("alternateName").getURI())) {
                card = card.with(
                        column,
                        Stream.of(own, names, gained.all(column))
                                .flatMap(List::stream)
                                .filter(name -> !preferred.contains(name))
                                .toList());
            } else if (!column.equals(profile.idColumn()) && (own.isEmpty() || column.values() != Column.Values.ONE)) {
                card = new Card(card.own().plus(column, gained.all(column)), card.members());
            }
        }
        List<Values> known = card.members().stream().map(Member::values).toList();
        Stream<Member> more = gained.members().stream()
                .filter(member -> !known.contains(member.values()))
                .map(Member::detached);
        return new Card(card.own(), Stream.concat(card.members().stream(), more).toList());
    }

    /** Merges two entries as one change. The other's IRI then redirects to the survivor's. */
    public void merge(Revision survivor, Revision other, String author) {
        var cataloguer = new Cataloguer(archive, author);
        List<Edit> edits = List.of(
                cataloguer.edit(survivor, combined(survivor, other), null),
                cataloguer.edit(other, other.card().with(pointer().orElseThrow(), List.of(survivor.id())), null));
        edits.stream()
                .flatMap(edit -> edit.check(archive).stream())
                .filter(Finding::holds)
                .findFirst()
                .ifPresent(finding -> {
                    throw Objection.of("records.mendFirst", finding.message());
                });
        if (Edit.saveTogether(edits, other.key() + " → " + survivor.key(), archive, author)
                instanceof Edit.Result.Conflict) {
            throw Objection.of("records.oneOfTwoEntries");
        }
    }

    /** Refuses an edit that points at no entry, or at one that leads back to it. */
    void requireNoCycle(Edit edit) {
        var seen = new HashSet<>(Set.of(edit.key().id()));
        Optional<String> next = target(Card.of(collection, edit.submission().rows()));
        while (next.isPresent()) {
            String id = next.get();
            if (!seen.add(id)) {
                throw Objection.of("records.mergeCycle", id);
            }
            RecordState state = archive.ledger().holdings().state(collection.key(id));
            if (!state.isLive()) {
                throw Objection.of("records.noEntryToMergeInto", id);
            }
            next = target(Revision.of(archive, state).card());
        }
    }

    private void requireMergeable(Revision survivor, Revision other) {
        if (pointer().isEmpty() || survivor.id().equals(other.id()) || !survivor.hasId() || !other.hasId()) {
            throw Objection.of("records.chooseTwoEntries");
        }
        for (Revision each : List.of(survivor, other)) {
            if (each.stored().draft()) {
                throw Objection.of("records.mergingDraft", each.id());
            }
            target(each.card()).ifPresent(into -> {
                throw Objection.of("records.mergedAlready", each.id(), into);
            });
        }
    }

    private Optional<String> target(Card card) {
        return pointer().flatMap(card.own()::first);
    }

    private Optional<Column> giving(Node property) {
        return collection.profile().columnsGiving(property.getURI()).stream().findFirst();
    }
}
