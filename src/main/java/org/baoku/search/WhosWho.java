package org.baoku.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.TermQuery;
import org.baoku.search.query.Expression;
import org.baoku.search.query.Expression.All;
import org.baoku.search.query.Expression.Any;
import org.baoku.search.query.Expression.Not;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.Scope;
import org.baoku.search.query.Word;
import org.baoku.search.record.Searchable;
import org.baoku.search.text.PairedName;
import org.baoku.search.text.Units;

/** The people that the index has entries for, as one search sees them. */
final class WhosWho {
    private static final int MOST_NAMESAKES = 20;

    private final Snapshot snapshot;
    private final Set<String> added = new LinkedHashSet<>();

    WhosWho(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Whether a name is worth looking for in running text. One character would be found nearly everywhere. */
    static boolean isTelling(String name) {
        return Units.nameKey(name).codePoints().count() > 1;
    }

    /** Lets each name in a query match the other names of the people who have it. */
    Expression expand(Expression expression) {
        return switch (expression) {
            case Phrase phrase -> orOtherNames(phrase, phrase);
            case Not(var excluded) -> new Not(expand(excluded));
            case Any(var parts) -> new Any(parts.stream().map(this::expand).toList());
            case All(var parts) -> expandWords(parts);
            default -> expression;
        };
    }

    /** The names that {@link #expand} has added. */
    List<String> added() {
        return List.copyOf(added);
    }

    /** A name, and then the other names of the people who have it. */
    Set<String> namesOf(String name) {
        var names = new LinkedHashSet<>(List.of(name));
        PairedName.forms(name)
                .flatMap(form -> entries(Units.nameKey(form)).stream())
                .forEach(entry -> names.addAll(entry.ownNames()));
        return names;
    }

    /** Spellings that fold alike are counted together, under the most used of them. */
    List<Count> namesWithoutEntry(int limit) throws IOException {
        var byKey = new LinkedHashMap<String, Count>();
        for (Count name : snapshot.countAll(Facet.PERSON, new MatchAllDocsQuery())) {
            byKey.merge(
                    Units.nameKey(name.value()),
                    name,
                    (first, other) -> new Count(first.value(), first.records() + other.records()));
        }
        return byKey.values().stream()
                .sorted(Comparator.comparingInt(Count::records).reversed())
                .filter(name ->
                        PairedName.forms(name.value()).map(Units::nameKey).noneMatch(this::hasEntry))
                .limit(limit)
                .toList();
    }

    /** A name with spaces, typed without quotes, arrives as several words. */
    private Expression expandWords(List<Expression> parts) {
        var expanded = new All(parts.stream().map(this::expand).toList());
        var words = new ArrayList<Word>();
        var fields = new LinkedHashSet<Scope>();
        for (Expression part : parts) {
            if (!(part instanceof Phrase word)) {
                return expanded;
            }
            words.addAll(word.words());
            fields.add(word.scope());
        }
        return fields.size() == 1 ? orOtherNames(expanded, new Phrase(fields.getFirst(), words)) : expanded;
    }

    private Expression orOtherNames(Expression typed, Phrase name) {
        String key = Units.nameKey(name.units());
        if (!isTelling(key) || name.words().stream().anyMatch(Word::isStart)) {
            return typed;
        }
        var alternatives = new LinkedHashSet<>(List.of(typed, name));
        int before = alternatives.size();
        for (Searchable entry : entries(key)) {
            for (String other : entry.ownNames()) {
                List<String> units = Units.of(other);
                if (isTelling(other)
                        && !units.equals(name.units())
                        && alternatives.add(Phrase.exactly(name.scope(), units))) {
                    added.add(other);
                }
            }
        }
        return alternatives.size() == before ? typed : new Any(List.copyOf(alternatives));
    }

    private boolean hasEntry(String nameKey) {
        return !entries(nameKey).isEmpty();
    }

    private List<Searchable> entries(String nameKey) {
        try {
            return snapshot.first(new TermQuery(Layout.entry(nameKey)), MOST_NAMESAKES);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
