package org.baoku.web.site.reconcile;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.RecordKey;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.Terms;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Order;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.search.WholeNames;
import org.baoku.web.site.page.Page;

/** Finds the entities of some types that a text may name. They are scored elsewhere. */
final class EntityFinder {
    static final int MOST = 25;

    private static final int MOST_PIECES = 24;
    private static final Pattern PIECE = Pattern.compile("(?=(\\p{IsHan}{2}))|\\b([\\p{L}\\p{N}&&\\P{IsHan}]{2,})");

    /** The index remembers a count of all records until its next commit, so its names are folded once in that time. */
    private static final Cache<List<Count>, List<Name>> FOLDED =
            Caffeine.newBuilder().weakKeys().build();

    private record Name(Count use, List<String> keys) {}

    private record Ranked(Count use, double rank) {}

    private final Page page;
    private final List<EntityType> types;
    private final NameSimilarity similarity;
    private final Map<String, Entity> found = new LinkedHashMap<>();
    private final long namesakes;

    EntityFinder(Page page, String text, List<EntityType> types) {
        this.page = page;
        this.types = types;
        similarity = new NameSimilarity(text);
        Entity.find(page, text).filter(entity -> entity.isOneOf(types)).ifPresent(this::add);
        namesakes = addRecords(SearchRequest.everything().where(new Filter.Called(text)));
        addRecords(SearchRequest.everything().where(new Filter.NameStarts(text)).orderedBy(Order.TITLE));
        String pieces = PIECE.matcher(text)
                .results()
                .map(piece -> "title:\"" + Objects.requireNonNullElse(piece.group(1), piece.group(2)) + "\"")
                .distinct()
                .limit(MOST_PIECES)
                .collect(Collectors.joining(" OR "));
        if (!pieces.isEmpty()) {
            addRecords(SearchRequest.of(pieces));
        }
        types.forEach(type -> type.names().ifPresent(kind -> addNames(type, kind)));
    }

    /** Also looks for the records that have an id, in each collection. */
    void addRecordsWithId(String id) {
        for (var collection : page.archive().collections()) {
            page.published(page.archive().iris().record(new RecordKey(collection.name(), id)))
                    .filter(record ->
                            record.graph().text(Terms.dcterms("isReplacedBy")).isEmpty())
                    .map(record -> Entity.of(page, record.key(), record.graph()))
                    .filter(entity -> entity.isOneOf(types))
                    .ifPresent(this::add);
        }
    }

    List<Entity> entities() {
        return List.copyOf(found.values());
    }

    /** Whether every record of exactly that name is among the entities. */
    boolean hasAllNamesakes() {
        return namesakes <= MOST;
    }

    /** Gives how many there are in all. */
    private long addRecords(SearchRequest request) {
        var ofTypes = new Filter.AnyOf(types.stream().map(EntityType::records).toList());
        SearchResult result = page.index().search(request.where(ofTypes).page(0, MOST));
        result.hits().forEach(hit -> add(Entity.of(page, hit.key(), hit.graph())));
        return result.total();
    }

    /** A name that has entries is offered as those. */
    private void addNames(EntityType type, NameKind kind) {
        List<Count> nearest = names(Facet.valueOf(kind.name())).stream()
                .map(name -> new Ranked(
                        name.use,
                        name.keys.stream().mapToDouble(this::rank).max().orElse(0)))
                .filter(name -> name.rank >= NameSimilarity.LEAST)
                .sorted(Comparator.comparingDouble(Ranked::rank).reversed())
                .limit(MOST)
                .map(Ranked::use)
                .toList();
        for (Count name : nearest) {
            var called = new Filter.AnyOf(WholeNames.forms(name.value())
                    .<Filter>map(Filter.Called::new)
                    .toList());
            if (addRecords(SearchRequest.everything().where(type.records()).where(called)) == 0) {
                add(Entity.of(page, kind, name.value(), name.records()));
            }
        }
    }

    private double rank(String key) {
        return Math.max(similarity.to(key), similarity.starts(key) || similarity.isIn(key) ? NameSimilarity.LEAST : 0);
    }

    private List<Name> names(Facet facet) {
        List<Count> uses = page.index()
                .search(SearchRequest.everything().page(0, 0).counting(Integer.MAX_VALUE, facet))
                .counts(facet);
        return FOLDED.get(
                uses,
                all -> all.stream()
                        .map(use -> new Name(
                                use,
                                WholeNames.forms(use.value())
                                        .map(WholeNames::key)
                                        .toList()))
                        .toList());
    }

    private void add(Entity entity) {
        found.putIfAbsent(entity.id(), entity);
    }
}
