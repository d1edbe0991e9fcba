package org.baoku.catalogue;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Criteria.Condition;
import org.baoku.ledger.Worklists;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.search.Folding;

/**
 * Searches all records, staff-only cells included. No index may hold those, so it reads through the ledger, and keeps
 * the last results for paging until the next change.
 */
@Internal
public final class Finder {
    private static final int MOST_REMEMBERED = 500_000;

    private record Asked(Criteria criteria, long lastChange) {}

    private final Archive archive;
    private final Cache<Asked, List<Entry>> results = Caffeine.newBuilder()
            .maximumWeight(MOST_REMEMBERED)
            .weigher((Asked asked, List<Entry> found) -> found.size() + MOST_REMEMBERED / 100)
            .build();

    public Finder(Archive archive) {
        this.archive = archive;
    }

    /** By collection, and then by id with numbers in the order of their values. */
    public List<Entry> find(Criteria criteria) {
        return results.get(
                new Asked(criteria, archive.ledger().history().lastChange()),
                asked -> criteria.collections().stream()
                        .flatMap(collection -> inOrder(matching(collection, criteria)).stream())
                        .toList());
    }

    /** Records of one collection, by id with numbers in the order of their values. */
    public static List<Entry> inOrder(Stream<Entry> entries) {
        return entries.map(entry -> Map.entry(NaturalOrder.key(entry.key().id()), entry))
                .sorted(Map.Entry.comparingByKey(Arrays::compareUnsigned))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Stream<Entry> matching(Collection collection, Criteria criteria) {
        var lists = new Worklists(archive.ledger());
        if (criteria.conditions().isEmpty()) {
            return lists.entries(collection.name())
                    .filter(entry -> criteria.status() == null || criteria.status() == entry.status());
        }
        var binding = new ColumnBinding(collection);
        List<Predicate<Revision>> tests = criteria.conditions().stream()
                .map(condition -> test(condition, collection, binding))
                .toList();
        return lists.all(collection.name())
                .filter(version -> criteria.status() == null || criteria.status() == version.staffStatus())
                .filter(version -> {
                    Revision revision = Revision.at(archive.ledger().history(), collection, version);
                    return tests.stream().allMatch(test -> test.test(revision));
                })
                .map(version -> new Entry(version.key(), version.number(), version.staffStatus()));
    }

    private static Predicate<Revision> test(Condition condition, Collection collection, ColumnBinding binding) {
        String sought = Folding.of(condition.text());
        Predicate<Stream<String>> passes = switch (condition.match()) {
            case CONTAINS ->
                values -> values.anyMatch(value -> Folding.of(value).contains(sought));
            case IS -> values -> values.anyMatch(value -> Folding.of(value).equals(sought));
            case EMPTY -> values -> values.findAny().isEmpty();
            case FILLED -> values -> values.findAny().isPresent();
        };
        if (condition.field().isEmpty()) {
            return revision -> passes.test(everything(revision, binding));
        }
        Optional<Column> field = FieldNames.find(collection, condition.field());
        return revision -> field.filter(column -> passes.test(values(revision, column, binding)))
                .isPresent();
    }

    /** The id, each field's values, and the cells that feed no field. */
    private static Stream<String> everything(Revision revision, ColumnBinding binding) {
        return Stream.of(
                        Stream.of(revision.id()),
                        revision.collection().profile().columns().stream()
                                .flatMap(column -> values(revision, column, binding)),
                        revision.unusedCells(binding).stream().map(cell -> Text.clean(cell.text())))
                .flatMap(Function.identity());
    }

    /** A field that takes its default is not empty. */
    private static Stream<String> values(Revision revision, Column column, ColumnBinding binding) {
        List<String> given = revision.stored().rows().stream()
                .flatMap(row -> binding.values(row, column).stream())
                .toList();
        return given.isEmpty() ? binding.defaultOf(column).stream() : given.stream();
    }
}
