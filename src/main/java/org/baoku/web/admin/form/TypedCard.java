package org.baoku.web.admin.form;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Card.Member;
import org.baoku.catalogue.Revision;
import org.baoku.catalogue.Values;
import org.baoku.profile.Column;
import org.baoku.web.admin.gate.Form;
import org.jspecify.annotations.Nullable;

/**
 * Reads a card from a posted form. A box is named by a prefix and its column: {@code f:} outside the groups, and
 * {@code GROUP:N:} within one. A column or a group that the form does not mention stays as it is stored.
 */
record TypedCard(Form form, Revision revision, PendingFiles files) {
    static final String OWN = "f:";

    static String prefix(String group, int index) {
        return group + ":" + index + ":";
    }

    Card read() throws IOException {
        Card stored = revision.card();
        Card card = new Card(values(OWN, null, stored.own()), stored.members());
        for (String group : revision.collection().profile().groups()) {
            if (form.texts("group").contains(group)) {
                card = card.withMembers(group, members(group, stored));
            }
        }
        return card;
    }

    private List<Member> members(String group, Card stored) throws IOException {
        var members = new ArrayList<Member>();
        for (String row : form.texts("member:" + group)) {
            Member origin = stored.members(group).stream()
                    .filter(member -> row.equals(String.valueOf(member.row())))
                    .findFirst()
                    .orElseGet(() -> new Member(group, Member.NEW, Values.NONE));
            members.add(new Member(group, origin.row(), values(prefix(group, members.size()), group, origin.values())));
        }
        return members;
    }

    private Values values(String prefix, @Nullable String group, Values stored) throws IOException {
        Values values = stored;
        for (Column column : Card.columns(revision.collection().profile(), group)) {
            String box = prefix + column.name();
            if (form.has(box)) {
                values = values.with(column, form.texts(box));
            }
            var extra = new ArrayList<>(form.texts("other:" + box));
            if (column.isFile()) {
                extra.addAll(files.keep(
                        form.uploads("upload:" + box),
                        values.of(column),
                        revision.stored().files()));
            }
            if (!Values.NONE.with(column, extra).isEmpty()) {
                values = column.values() == Column.Values.ONE ? values.with(column, extra) : values.plus(column, extra);
            }
        }
        return values;
    }
}
