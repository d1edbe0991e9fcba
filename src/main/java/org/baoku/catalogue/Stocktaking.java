package org.baoku.catalogue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.Holdings;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.Version;
import org.baoku.ledger.Worklists;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.RowMerger;
import org.baoku.profile.Column;

/** Counts a collection's records and how many have each field. A count is kept until the next change. */
public final class Stocktaking {
    private static final int SAMPLE = 2000;

    /**
     * One collection's stock.
     *
     * @param looked how many records the completeness rests on
     */
    public record Stock(Collection collection, Holdings.Counts counts, int looked, Map<String, Long> filled) {
        public boolean isSample() {
            return looked == SAMPLE;
        }

        /** Rounded down, so that 100 means every record. A default counts as a value. */
        public long percent(Column column) {
            return looked == 0 ? 0 : filled.getOrDefault(column.name(), 0L) * 100 / looked;
        }
    }

    private record Kept(long change, String recipe, Stock stock) {}

    private final Archive archive;
    private final Map<String, Kept> kept = new ConcurrentHashMap<>();

    public Stocktaking(Archive archive) {
        this.archive = archive;
    }

    public List<Stock> all() {
        long change = archive.ledger()
                .history()
                .changesBefore(Long.MAX_VALUE)
                .findFirst()
                .map(PastChange::number)
                .orElse(0L);
        return archive.collections().stream()
                .map(collection -> stock(collection, change))
                .toList();
    }

    private Stock stock(Collection collection, long change) {
        String recipe = collection.recipe();
        return kept.compute(
                        collection.name(),
                        (name, old) -> old != null && old.change == change && old.recipe.equals(recipe)
                                ? old
                                : new Kept(change, recipe, count(collection)))
                .stock;
    }

    private Stock count(Collection collection) {
        var binding = new ColumnBinding(collection);
        List<Version> sample = new Worklists(archive.ledger()).sample(collection.name(), SAMPLE);
        Map<String, Long> filled = sample.stream()
                .flatMap(version -> RowMerger.merge(
                        collection, binding, version.submission().rows())
                        .filled()
                        .stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return new Stock(collection, archive.ledger().holdings().counts(collection.name()), sample.size(), filled);
    }
}
