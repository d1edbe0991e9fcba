package org.baoku.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.profile.Column;

/** Finds a field by its name; by its label in either language, which collections of different types may share; or by its heading in a table. */
@Internal
public final class FieldNames {
    private FieldNames() {}

    /** A collection's fields, without those that its settings switch off. */
    public static List<Column> of(Collection collection) {
        return collection.profile().columns().stream()
                .filter(column ->
                        !List.of().equals(collection.intake().columns().get(column.name())))
                .toList();
    }

    public static Optional<Column> find(Collection collection, String field) {
        List<Column> columns = of(collection);
        Optional<Column> named = Stream.concat(
                        columns.stream().filter(column -> column.name().equals(field)),
                        columns.stream()
                                .filter(column -> column.label().zh().equals(field)
                                        || column.label().en().equalsIgnoreCase(field)))
                .findFirst();
        return named.or(() -> {
            var binding = new ColumnBinding(collection);
            return columns.stream()
                    .filter(column ->
                            !binding.headingsFeeding(column, List.of(field)).isEmpty())
                    .findFirst();
        });
    }

    /** The field in the first collection that has it. */
    static Column require(List<Collection> collections, String field) {
        return collections.stream()
                .flatMap(collection -> find(collection, field).stream())
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "bulk.noSuchField",
                        field,
                        new Bilingual(list(collections, Bilingual::en, ", "), list(collections, Bilingual::zh, "、"))));
    }

    private static String list(List<Collection> collections, Function<Bilingual, String> language, String comma) {
        return collections.stream()
                .flatMap(collection -> of(collection).stream())
                .map(column -> language.apply(column.label()))
                .distinct()
                .collect(Collectors.joining(comma));
    }
}
