package org.baoku.catalogue;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;

/** Fills in who made or changed a record and when, in the columns that its profile marks with {@code bk:stamp}. */
@Internal
public final class Stamps {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final List<String> KINDS = List.of("CreatedBy", "CreatedAt", "ModifiedBy", "ModifiedAt");

    private final Map<Column, String> kinds = new LinkedHashMap<>();

    public Stamps(Collection collection) {
        Profile profile = collection.profile();
        var mapping = new Statements(profile.mapping().triples());
        for (Triple mark : mapping.with(Terms.bk("stamp"))) {
            String kind = Terms.text(mark.getObject()).replace(Terms.BK, "");
            if (!KINDS.contains(kind)) {
                throw Refusal.of("records.badStamp", profile.name(), kind, String.join(", bk:", KINDS));
            }
            mapping.text(mark.getSubject(), Terms.bk("name"))
                    .flatMap(profile::column)
                    .filter(column ->
                            !List.of().equals(collection.intake().columns().get(column.name())))
                    .ifPresent(column -> kinds.put(column, kind));
        }
    }

    /** Whether saving a change to a revision stamps a column. */
    public boolean fills(Column column, Revision revision) {
        return kinds.getOrDefault(column, "").startsWith(revision.isNew() ? "Created" : "Modified");
    }

    /** A card with its stamps. What was typed into such a column stays, as when an old catalogue card is copied. */
    Card on(Card card, Card stored, Revision revision, String author, ZonedDateTime now) {
        Card stamped = card;
        for (var each : kinds.entrySet()) {
            Column column = each.getKey();
            List<String> typed = card.all(column);
            if (fills(column, revision) && (typed.isEmpty() || typed.equals(stored.all(column)))) {
                stamped = stamped.with(column, List.of(each.getValue().endsWith("By") ? author : TIME.format(now)));
            }
        }
        return stamped;
    }
}
