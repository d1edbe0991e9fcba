package org.baoku.web.admin.bulk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Criteria;
import org.baoku.catalogue.Criteria.Condition;
import org.baoku.catalogue.Criteria.Match;
import org.baoku.catalogue.FieldNames;
import org.baoku.ledger.StaffStatus;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;
import org.jspecify.annotations.Nullable;

/**
 * A search as its URL has it.
 *
 * @param collection empty for all
 */
@Internal
public record SearchForm(
        String collection,
        List<Collection> collections,
        @Nullable StaffStatus status,
        List<Condition> conditions) {
    private static final int MOST_CONDITIONS = 8;

    /** One of a drop-down's fields. Across collections it goes by its label, which their types may share. */
    public record Choice(String value, Bilingual label, boolean staffOnly, boolean isRights) {}

    static SearchForm of(Visit visit) {
        String collection = visit.parameter("collection");
        List<String> fields = visit.ctx().queryParams("field");
        List<String> matches = visit.ctx().queryParams("match");
        List<String> texts = visit.ctx().queryParams("q");
        return new SearchForm(
                collection,
                collection.isEmpty() ? visit.archive().collections() : List.of(visit.collection()),
                visit.parameter("status").isEmpty()
                        ? null
                        : named(visit, StaffStatus.values(), visit.parameter("status")),
                IntStream.range(0, Math.min(MOST_CONDITIONS, Math.max(matches.size(), texts.size())))
                        .mapToObj(i -> new Condition(
                                at(fields, i),
                                i < matches.size() ? named(visit, Match.values(), at(matches, i)) : Match.CONTAINS,
                                at(texts, i)))
                        .filter(condition -> !condition.match().takesText()
                                || !condition.text().isEmpty())
                        .toList());
    }

    /** How a choice is written in a form. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> E named(Visit visit, E[] choices, String word) {
        return Stream.of(choices)
                .filter(choice -> word(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> HttpError.badRequest(visit.text("bulk.noSuchChoice", word)));
    }

    private static String at(List<String> values, int index) {
        return index < values.size() ? Text.clean(values.get(index)) : "";
    }

    Criteria criteria() {
        return new Criteria(collections, status, conditions);
    }

    /** The conditions, and a blank one while there is room. */
    public List<Condition> lines() {
        return Stream.concat(conditions.stream(), Stream.of(new Condition("", Match.CONTAINS, "")))
                .limit(MOST_CONDITIONS)
                .toList();
    }

    public List<Choice> fields() {
        return fields((collection, column) -> true);
    }

    List<Choice> fields(BiPredicate<Collection, Column> offered) {
        var choices = new LinkedHashMap<String, Choice>();
        for (Collection each : collections) {
            for (Column column : FieldNames.of(each)) {
                String value =
                        collections.size() == 1 ? column.name() : column.label().zh();
                if (offered.test(each, column)) {
                    choices.putIfAbsent(
                            value,
                            new Choice(
                                    value,
                                    column.label(),
                                    column.access() instanceof Access.StaffOnly,
                                    column.givesRights()));
                }
            }
        }
        return List.copyOf(choices.values());
    }

    /** Whether a choice is the field that was asked for, by its name or by its label. */
    public boolean means(Choice choice, String field) {
        return choice.value.equals(field)
                || collections.stream()
                        .flatMap(each -> FieldNames.find(each, field).stream())
                        .limit(1)
                        .anyMatch(column -> choice.value.equals(
                                collections.size() == 1
                                        ? column.name()
                                        : column.label().zh()));
    }

    /** A link to a route with this search, and further parameters as names and values in turn. */
    public String link(Visit visit, Route route, Object... more) {
        var parameters = new ArrayList<Object>(List.of("collection", collection));
        if (status != null) {
            parameters.addAll(List.of("status", word(status)));
        }
        conditions.forEach(
                it -> parameters.addAll(List.of("field", it.field(), "match", word(it.match()), "q", it.text())));
        parameters.addAll(List.of(more));
        return visit.link(route, parameters.toArray());
    }
}
