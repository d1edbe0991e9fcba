package org.baoku.catalogue;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.catalogue.BulkAction.Verb;
import org.baoku.catalogue.Card.Member;
import org.baoku.ledger.Version;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Row;
import org.baoku.profile.Column;

/** Does a {@link BulkAction} to the rows of one collection's records. */
final class BulkRewriter {
    private final Collection collection;
    private final BulkAction action;
    private final ColumnBinding binding;
    private final Stamps stamps;
    private final List<Column> columns;

    BulkRewriter(Archive archive, Collection collection, BulkAction action) {
        this.collection = collection;
        this.action = action;
        this.binding = new ColumnBinding(collection);
        this.stamps = new Stamps(collection);
        var merges = new Merges(archive, collection);
        this.columns = (action.field().isEmpty()
                        ? FieldNames.of(collection).stream()
                        : FieldNames.find(collection, action.field()).stream())
                .filter(column -> canChange(merges, column))
                .toList();
    }

    /** An id, a file's name and a merged entry's successor are each changed on the record's own form. */
    static boolean canChange(Merges merges, Column column) {
        return !column.equals(merges.collection().profile().idColumn())
                && !column.isFile()
                && !merges.pointer().equals(Optional.of(column));
    }

    Card card(List<Row> rows) {
        return Card.of(collection.profile(), binding, rows);
    }

    /**
     * A record's new rows, stamped; or none if they would say what they say now.
     *
     * @throws Objection if this record cannot take the change
     */
    Optional<List<Row>> rewrite(Version version, String author, ZonedDateTime now) {
        if (columns.isEmpty()) {
            throw Objection.of("bulk.lacksField", collection.settings().title());
        }
        List<Row> stored = version.submission().rows();
        Card before = card(stored);
        Card after = before;
        for (Column column : columns) {
            String group = column.group();
            after = group == null
                    ? new Card(changed(after.own(), column), after.members())
                    : changedInGroup(after, column, group);
        }
        if (after.equals(before)) {
            return Optional.empty();
        }
        var revision = new Revision(collection, version.key().id(), version.number(), version.submission());
        List<Row> rows = RowWriter.write(collection, binding, stored, stamps.on(after, before, revision, author, now));
        if (collection.intake().key().isEmpty()
                && !binding.idOf(rows.getFirst()).equals(binding.idOf(stored.getFirst()))) {
            throw Objection.of("bulk.wouldChangeId");
        }
        return Optional.of(rows);
    }

    /** Where a field takes its default, the action starts from that. */
    private Values changed(Values values, Column column) {
        Values shown = values.of(column).isEmpty()
                ? values.with(column, binding.defaultOf(column).stream().toList())
                : values;
        List<String> texts = action.apply(shown.of(column));
        Values changed = texts.equals(shown.of(column)) ? shown : shown.with(column, texts);
        boolean takesOne = column.values() == Column.Values.ONE;
        if (action.verb() == Verb.ADD && takesOne && changed.of(column).size() > 1) {
            throw Objection.of("bulk.takesOneValue", column.label());
        }
        return changed.equals(shown) ? values : changed;
    }

    /** Every member changes alike. A value that is added gets a member of its own, as does one set where there is none. */
    private Card changedInGroup(Card card, Column column, String group) {
        List<Member> members = card.members(group);
        var changed = new ArrayList<>(members);
        if (action.verb() == Verb.ADD || (action.verb() == Verb.SET && members.isEmpty())) {
            Values added = Values.NONE.with(column, List.of(action.text()));
            if (!card.all(column).containsAll(added.of(column))) {
                changed.add(new Member(group, Member.NEW, added));
            }
        } else {
            changed.replaceAll(member -> new Member(group, member.row(), changed(member.values(), column)));
        }
        return changed.equals(members) ? card : card.withMembers(group, changed);
    }
}
