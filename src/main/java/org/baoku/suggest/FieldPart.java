package org.baoku.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Card.Member;
import org.baoku.catalogue.Values;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;

/**
 * As much of a card's column as one box of text can hold: all its values, one to a line; or a single value, where
 * values may have lines of their own.
 *
 * @param member its place in the column's repeating group, from 0; 0 outside the groups
 * @param value the place of the single value, or {@link #ALL}
 */
record FieldPart(Card card, Column column, int member, int value) {
    private static final int ALL = -1;

    static List<FieldPart> of(Card card, Column column) {
        String group = column.group();
        return IntStream.range(0, group == null ? 1 : card.members(group).size())
                .mapToObj(member -> new FieldPart(card, column, member, ALL))
                .flatMap(FieldPart::split)
                .toList();
    }

    static Optional<FieldPart> named(String name, Card card, Profile profile) {
        return profile.columns().stream()
                .flatMap(column -> of(card, column).stream())
                .filter(part -> part.name().equals(name))
                .findFirst();
    }

    /** Stays the same while the record keeps its shape. */
    String name() {
        return member + "." + Math.max(value, 0) + "." + column.name();
    }

    /** With its place among some parts of its column, if there are several. */
    Bilingual labelAmong(List<FieldPart> parts) {
        return parts.size() == 1
                ? column.label()
                : Texts.both(
                        "suggest.numbered",
                        column.label(),
                        parts.stream().map(FieldPart::name).toList().indexOf(name()) + 1);
    }

    boolean isList() {
        return value == ALL;
    }

    String text() {
        return isList()
                ? String.join("\n", values())
                : values().stream().skip(value).findFirst().orElse("");
    }

    /** The card, with this part as a box says. */
    Card with(String typed) {
        var texts = new ArrayList<>(isList() ? typed.lines().toList() : values());
        if (texts.isEmpty()) {
            texts.add(typed);
        } else if (!isList()) {
            texts.set(value, typed);
        }
        String group = column.group();
        if (group == null) {
            return card.with(column, texts);
        }
        var members = new ArrayList<>(card.members(group));
        members.set(member, new Member(group, members.get(member).row(), holder().with(column, texts)));
        return card.withMembers(group, members);
    }

    private Stream<FieldPart> split() {
        boolean oneToALine = column.values() != Column.Values.ONE
                && !(column.kind() instanceof Column.Kind.Paragraphs)
                && values().stream().noneMatch(text -> text.contains("\n"));
        return oneToALine
                ? Stream.of(this)
                : IntStream.range(0, Math.max(values().size(), 1))
                        .mapToObj(i -> new FieldPart(card, column, member, i));
    }

    private List<String> values() {
        return holder().of(column);
    }

    private Values holder() {
        String group = column.group();
        return group == null ? card.own() : card.members(group).get(member).values();
    }
}
