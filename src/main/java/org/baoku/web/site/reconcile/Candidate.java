package org.baoku.web.site.reconcile;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.rdf.NameKind;
import org.baoku.search.WholeNames;
import org.baoku.web.site.page.Page;

/**
 * An entity that a query may mean.
 *
 * @param score from 0 to 100
 * @param isSure whether a client may take it without asking anyone
 */
record Candidate(Entity entity, int score, boolean isSure) {
    private static final int AS_TYPED = 100;
    private static final int FOLDED = 98;
    private static final int OTHER_NAME = 95;
    private static final int MOST_FOR_A_LIKENESS = 90;
    private static final int CONTRADICTION = 30;

    private static final Comparator<Candidate> BEST =
            Comparator.comparingInt(Candidate::score).reversed();

    /** The best first. One is sure if it alone is named exactly, of those that no property tells against. */
    static List<Candidate> of(Page page, Query query) {
        var finder = new EntityFinder(page, query.text(), query.types());
        finder.addRecordsWithId(query.text());
        query.properties().getOrDefault(Property.IDENTIFIER.id(), List.of()).forEach(finder::addRecordsWithId);
        List<Candidate> scored = finder.entities().stream()
                .map(entity -> weigh(page, query, entity))
                .filter(candidate -> candidate.score > 0)
                .sorted(BEST)
                .toList();
        boolean isAlone = finder.hasAllNamesakes()
                && scored.stream().filter(each -> each.score >= OTHER_NAME).count() == 1;
        return scored.stream()
                .map(each -> new Candidate(each.entity, each.score, each.isSure && isAlone))
                .limit(query.limit())
                .toList();
    }

    /** For someone who is still typing: what starts with the text comes before what is only like it. */
    static List<Entity> suggestions(Page page, Query query) {
        var similarity = new NameSimilarity(query.text());
        var finder = new EntityFinder(page, query.text(), query.types());
        finder.addRecordsWithId(query.text());
        return finder.entities().stream()
                .map(entity -> new Candidate(
                        entity,
                        weigh(page, query, entity).score + (keys(entity).anyMatch(similarity::starts) ? AS_TYPED : 0),
                        false))
                .filter(candidate -> candidate.score > 0)
                .sorted(BEST)
                .map(Candidate::entity)
                .toList();
    }

    private static Candidate weigh(Page page, Query query, Entity entity) {
        Map<String, Property.Verdict> verdicts = new HashMap<>();
        query.properties()
                .forEach((id, values) -> verdicts.put(
                        id,
                        Property.withId(id)
                                .map(property -> property.judge(page, entity, values))
                                .orElse(Property.Verdict.UNREADABLE)));
        int score = byName(page, query.text(), entity);
        if (verdicts.get(Property.IDENTIFIER.id()) == Property.Verdict.AGREES) {
            score = query.text().isEmpty() ? AS_TYPED : Math.max(score, MOST_FOR_A_LIKENESS);
        }
        score -= CONTRADICTION * Collections.frequency(verdicts.values(), Property.Verdict.DIFFERS);
        return new Candidate(
                entity, score, score >= OTHER_NAME && !verdicts.containsValue(Property.Verdict.UNREADABLE));
    }

    private static int byName(Page page, String text, Entity entity) {
        var similarity = new NameSimilarity(text);
        if (List.of(entity.name(), entity.id(), page.url("/" + entity.id())).contains(text)) {
            return AS_TYPED;
        }
        if (similarity.is(WholeNames.key(entity.name()))) {
            return FOLDED;
        }
        if (names(entity).map(WholeNames::key).anyMatch(similarity::is)) {
            return OTHER_NAME;
        }
        // A cell that holds 12 may mean the record 12, or anything else.
        if (Property.IDENTIFIER.judge(page, entity, List.of(text)) == Property.Verdict.AGREES) {
            return MOST_FOR_A_LIKENESS;
        }
        double best = keys(entity).mapToDouble(similarity::to).max().orElse(0);
        return best >= NameSimilarity.LEAST || keys(entity).anyMatch(similarity::isIn)
                ? (int) Math.ceil(best * MOST_FOR_A_LIKENESS)
                : 0;
    }

    /** Only a person's name is taken in halves: in a title, brackets hold no translation. */
    private static Stream<String> names(Entity entity) {
        boolean isPerson = entity.types().getFirst().names().equals(Optional.of(NameKind.PERSON));
        return isPerson ? entity.names().stream().flatMap(WholeNames::forms) : entity.names().stream();
    }

    private static Stream<String> keys(Entity entity) {
        return names(entity).map(WholeNames::key);
    }
}
