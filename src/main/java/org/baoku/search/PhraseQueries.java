package org.baoku.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.baoku.search.query.Word;

/** Asks Lucene for words in a row in one field. */
final class PhraseQueries {
    /** A star within a phrase stands for at most this many words, the most used. Alone it stands for all. */
    private static final int MOST_IN_PHRASE = 200;

    private record Used(Term term, int records) {}

    private final IndexReader reader;
    private final Map<Term, Term[]> expansions = new HashMap<>();
    private boolean starCut;

    PhraseQueries(IndexReader reader) {
        this.reader = reader;
    }

    Query in(String field, List<Word> words) {
        if (!isUsed(field)) {
            return new MatchNoDocsQuery();
        }
        if (words.size() == 1) {
            return alone(field, words.getFirst());
        }
        List<Term[]> choices = words.stream().map(word -> terms(field, word)).toList();
        if (choices.stream().allMatch(terms -> terms.length == 1)) {
            return new PhraseQuery(
                    field, choices.stream().map(terms -> terms[0].bytes()).toArray(BytesRef[]::new));
        }
        if (choices.stream().anyMatch(terms -> terms.length == 0)) {
            return new MatchNoDocsQuery();
        }
        var query = new MultiPhraseQuery.Builder();
        choices.forEach(query::add);
        return query.build();
    }

    /** Whether any record has the field. */
    boolean isUsed(String field) {
        return reader.leaves().stream()
                .anyMatch(leaf -> leaf.reader().getFieldInfos().fieldInfo(field) != null);
    }

    boolean starCut() {
        return starCut;
    }

    private Query alone(String field, Word word) {
        if (word.isStart()) {
            return new PrefixQuery(new Term(field, word.unit()));
        }
        var query = new SynonymQuery.Builder(field);
        Stream.of(terms(field, word)).forEach(query::addTerm);
        return query.build();
    }

    private Term[] terms(String field, Word word) {
        return word.isStart()
                ? expansions.computeIfAbsent(new Term(field, word.unit()), this::mostUsedWithStart)
                : word.forms().stream().map(form -> new Term(field, form)).toArray(Term[]::new);
    }

    private Term[] mostUsedWithStart(Term start) {
        var kept = new PriorityQueue<>(Comparator.comparingInt(Used::records));
        try {
            Terms all = MultiTerms.getTerms(reader, start.field());
            TermsEnum terms = all == null ? TermsEnum.EMPTY : all.iterator();
            BytesRef term = terms.seekCeil(start.bytes()) == TermsEnum.SeekStatus.END ? null : terms.term();
            for (; term != null && StringHelper.startsWith(term, start.bytes()); term = terms.next()) {
                kept.add(new Used(new Term(start.field(), term), terms.docFreq()));
                if (kept.size() > MOST_IN_PHRASE) {
                    kept.remove();
                    starCut = true;
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return kept.stream().map(Used::term).toArray(Term[]::new);
    }
}
