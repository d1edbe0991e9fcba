package org.baoku.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.FSDirectory;
import org.baoku.search.text.UnitStream;
import org.baoku.testing.Client;

/** A search through the API, with facets and snippets, beside its phrase put straight to Lucene on the same index. */
final class BareSearch {
    private static final List<String> FIELDS = List.of("text.all", "text:http://purl.org/dc/elements/1.1/description");
    private static final int HITS = 20;

    private BareSearch() {}

    /** The first half of the words warms up. */
    static void compare(NewsArchive archive) throws Exception {
        var generator = new NewsGenerator(2);
        List<String> words = IntStream.range(0, (int) (200 * archive.spellSeconds()))
                .mapToObj(n -> generator.word(1 + n % 4))
                .toList();
        var whole = new Timings();
        var answers = new ArrayList<String>();
        try (var server = archive.serve()) {
            server.awaitServing();
            for (String word : words) {
                whole.time(() -> answers.add(server.body("/api/search?q=" + Client.encode(word))));
            }
        }
        var bare = new Timings();
        var totals = new ArrayList<Long>();
        try (var index = FSDirectory.open(archive.folder().resolve("derived/lucene"));
                var reader = DirectoryReader.open(index)) {
            var searcher = new IndexSearcher(reader);
            for (String word : words) {
                Query query = query(word);
                bare.time(() ->
                        totals.add(searcher.search(query, new TopScoreDocCollectorManager(HITS, Integer.MAX_VALUE))
                                .totalHits
                                .value()));
            }
        }
        requireSameRecords(answers, totals);
        for (int percent : new int[] {50, 95}) {
            Report.ratio(
                    "A search with facets and snippets, p" + percent,
                    1000 * whole.secondHalf().percentile(percent),
                    "The bare Lucene query",
                    1000 * bare.secondHalf().percentile(percent),
                    "ms",
                    Target.NONE);
        }
    }

    /** A few words may differ, since Baoku also finds the variants of a character. */
    private static void requireSameRecords(List<String> answers, List<Long> totals) throws IOException {
        var json = new ObjectMapper();
        int same = 0;
        for (int n = 0; n < answers.size(); n++) {
            same += json.readTree(answers.get(n)).get("total").asLong() == totals.get(n) ? 1 : 0;
        }
        String agreement =
                "The bare query found as many records as Baoku for " + same + " of " + answers.size() + " words";
        Workloads.require(same >= 0.9 * answers.size(), agreement);
        Report.note(agreement);
    }

    private static Query query(String word) throws IOException {
        var units = new ArrayList<String>();
        try (var stream = new UnitStream(List.of(word))) {
            while (stream.incrementToken()) {
                units.add(stream.getAttribute(CharTermAttribute.class).toString());
            }
        }
        var query = new BooleanQuery.Builder();
        FIELDS.forEach(field -> query.add(new PhraseQuery(field, units.toArray(String[]::new)), Occur.SHOULD));
        return query.build();
    }
}
