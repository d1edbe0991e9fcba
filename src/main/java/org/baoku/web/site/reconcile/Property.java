package org.baoku.web.site.reconcile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.model.Calendar;
import org.baoku.model.DateSpan;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Authority;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Page;

/** What a query may say of an entity beside its name, to tell namesakes apart. */
enum Property {
    IDENTIFIER("identifier"),
    /** A record's date, or a person's birth. */
    DATE("date"),
    SAME_AS("sameAs");

    enum Verdict {
        AGREES,
        DIFFERS,
        /** The entity has no such value. */
        SILENT,
        /** The property or the value cannot be read, so it might tell against any entity. */
        UNREADABLE
    }

    private final String id;

    Property(String id) {
        this.id = id;
    }

    static Optional<Property> withId(String id) {
        return Stream.of(values()).filter(each -> each.id.equals(id)).findFirst();
    }

    String id() {
        return id;
    }

    /** It agrees if any of the values does. */
    Verdict judge(Page page, Entity entity, List<String> values) {
        return switch (this) {
            case IDENTIFIER -> compare(values, own(entity, graph -> identifiers(page, graph)), String::equals);
            case DATE ->
                compare(
                        values.stream().flatMap(value -> date(value).stream()).toList(),
                        own(
                                entity,
                                graph -> graph
                                        .date()
                                        .or(() -> graph.text(Terms.schema("birthDate"))
                                                .flatMap(DateSpan::parse))
                                        .stream()
                                        .toList()),
                        (one, other) -> !one.first().isAfter(other.last())
                                && !other.first().isAfter(one.last()));
            case SAME_AS -> {
                var given = values.stream()
                        .flatMap(value -> Authority.read(value).stream())
                        .toList();
                var comparable = own(entity, Authority::of).stream()
                        .filter(link -> given.stream().anyMatch(other -> other.authority() == link.authority()))
                        .toList();
                yield compare(given, comparable, Authority.Entity::equals);
            }
        };
    }

    private static <T> Verdict compare(List<T> given, List<T> own, BiPredicate<T, T> same) {
        if (given.isEmpty()) {
            return Verdict.UNREADABLE;
        }
        if (own.isEmpty()) {
            return Verdict.SILENT;
        }
        return given.stream().anyMatch(one -> own.stream().anyMatch(other -> same.test(one, other)))
                ? Verdict.AGREES
                : Verdict.DIFFERS;
    }

    private static <T> List<T> own(Entity entity, Function<RecordGraph, List<T>> values) {
        return entity.graph().map(values).orElse(List.of());
    }

    private static List<String> identifiers(Page page, RecordGraph graph) {
        return Stream.concat(
                        page.archive().iris().recordOf(graph.iri().getURI()).map(RecordKey::id).stream(),
                        graph.texts(Terms.dc("identifier")).stream())
                .toList();
    }

    private static Optional<DateSpan> date(String text) {
        return new DateReader(Calendar.MINGUO, null).read(text) instanceof DateReading.Dated dated
                ? Optional.of(dated.span()).filter(DateSpan::hasYear)
                : Optional.empty();
    }
}
