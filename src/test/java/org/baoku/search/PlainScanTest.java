package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.lucene.util.IOUtils;
import org.baoku.search.query.Clauses;

/** Compares search with {@link String#contains} over text that is folded by the test's own small table. */
class PlainScanTest {
    private static final List<String> LETTERS = List.of("臺", "台", "颱", "灣", "湾", "少", "棒", "𠮷", "吉", "ข", "้");
    private static final List<String> SEPARATORS = List.of("，", " ", "\n");
    private static final List<String> WORDS = List.of("city", "cities", "citizen", "man", "men", "many");
    private static final Map<String, String> ENGLISH = Map.of(
            "city",
            "cit(y|ies)",
            "cities",
            "cit(y|ies)",
            "men",
            "m[ae]n",
            "many",
            "many",
            "citi*",
            "citi\\w*",
            "ma*",
            "ma\\w*");
    private static final List<Article> ARTICLES = new ArrayList<>();
    private static Path folder;
    private static Indexed archive;

    record Article(String id, String title, String body, String note, List<String> pages) {
        boolean hasOnAPage(String word) {
            return pages.stream().anyMatch(page -> holds(page.replaceAll("[ \n]", ""), word));
        }
    }

    record Question(String text, Predicate<Article> scan) {}

    @BeforeContainer
    static void publish() throws IOException {
        folder = Files.createTempDirectory("baoku-search");
        archive = new Indexed(folder);
        var random = new Random(1969);
        for (int batch = 0; batch < 3; batch++) {
            var samples = new ArrayList<Sample>();
            for (int i = 0; i < 60; i++) {
                var article = new Article(
                        batch + "-" + i,
                        text(random, 8),
                        text(random, 60),
                        random.ints(4, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" ")),
                        List.of(text(random, 20), text(random, 20)));
                ARTICLES.add(article);
                samples.add(Sample.news(article.id())
                        .title(article.title())
                        .body(article.body())
                        .body(article.note())
                        .scan("a.tif", article.pages().toArray(String[]::new)));
            }
            archive.publish(samples);
        }
    }

    @AfterContainer
    static void close() throws IOException {
        archive.close();
        IOUtils.rm(folder);
    }

    @Property(seed = "5", tries = 400)
    void searchFindsWhatAPlainScanFinds(@ForAll("questions") Question question) {
        var expected =
                ARTICLES.stream().filter(question.scan()).map(Article::id).sorted();
        assertThat(archive.ids(question.text()).stream().sorted()).isEqualTo(expected.toList());
    }

    /** For a long run, see "Fuzzing" in docs/search.md. */
    @Property(seed = "5")
    void noTextIsAnError(@ForAll("noise") String text) {
        var result = archive.index.search(SearchRequest.of(text).page(0, 3).counting(5, Facet.values()));

        assertThat(result.hits()).hasSize((int) Math.min(3, result.total())).allSatisfy(hit -> {
            assertThat(hit.markedTitle().stream().map(Span::text).collect(Collectors.joining()))
                    .isEqualTo(hit.title());
        });
    }

    @Property(seed = "5", tries = 400)
    void advancedFormAsksWhatItWasFilledFrom(@ForAll("syntax") String query) {
        var clauses = new Clauses(List.of());
        String again = clauses.write(clauses.read(query));

        Assume.that(!again.isEmpty());
        assertThat(archive.ids(again)).as(again).containsExactlyInAnyOrderElementsOf(archive.ids(query));
    }

    @Property(seed = "5", tries = 200)
    void englishIsFoundAndMarkedAsByAPlainScan(@ForAll("english") Question question) {
        var found = archive.index
                .search(SearchRequest.of(question.text()).page(0, 1000))
                .hits();

        assertThat(found.stream().map(hit -> hit.key().id()))
                .containsExactlyInAnyOrderElementsOf(ARTICLES.stream()
                        .filter(question.scan())
                        .map(Article::id)
                        .toList());
        assertThat(found).allMatch(hit -> hit.snippet().stream().anyMatch(Span::isMatch));
    }

    /** One word or two in a row, each with the pattern of what it stands for outside quotes. */
    @Provide
    Arbitrary<Question> english() {
        var word = Arbitraries.of(ENGLISH.keySet().stream().sorted().toList());
        return word.list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .flatMap(words -> Arbitraries.of(
                        english(String.join("-", words), words.stream().map(ENGLISH::get)),
                        english(
                                '"' + String.join(" ", words) + '"',
                                words.stream().map(each -> each.replace("*", "\\w*")))));
    }

    private static Question english(String query, Stream<String> patterns) {
        var row = Pattern.compile(patterns.collect(Collectors.joining(" ", "\\b", "\\b")));
        return new Question(query, article -> row.matcher(article.note()).find());
    }

    @Provide
    Arbitrary<String> syntax() {
        return Arbitraries.of(
                        "少 ", "棒 ", "台", "灣", "、", " ", "(", ")", "\"", "「", " -", "-", " OR ", " NOT ", " AND ",
                        " title:", " scan:", " ci* ")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Question> questions() {
        return questions(3);
    }

    @Provide
    Arbitrary<String> noise() {
        var syntax = Arbitraries.of(
                "(", ")", "\"", "「", "」", "-", " ", " OR ", " AND ", " NOT ", "title:", "\uD800", "\\", "\0", "少", "台");
        var readings = Arbitraries.of(
                "0-1",
                "1969",
                "-",
                "/",
                "..",
                "X",
                "民國",
                "年",
                "ｶﾞ",
                "ﷺ",
                "\u0301",
                "『",
                "（",
                "：",
                "*",
                "ab*",
                "cities",
                "well-known",
                "scan:",
                "\u00AD");
        var piece = Arbitraries.oneOf(
                syntax, syntax, readings, Arbitraries.strings().all().ofMaxLength(3));
        var repeats = Arbitraries.frequency(Tuple.of(30, 1), Tuple.of(2, 17), Tuple.of(1, 200));
        return Combinators.combine(piece, repeats)
                .as(String::repeat)
                .list()
                .ofMaxSize(20)
                .map(parts -> String.join("", parts));
    }

    private static Arbitrary<Question> questions(int depth) {
        var words = Arbitraries.of(LETTERS).list().ofMinSize(1).ofMaxSize(4).map(parts -> String.join("", parts));
        var anywhere = words.map(word ->
                new Question(word, a -> holds(a.title(), word) || holds(a.body(), word) || a.hasOnAPage(word)));
        var onScans = words.map(word -> new Question("scan:" + word, a -> a.hasOnAPage(word)));
        var inTitle = words.map(word -> new Question("title:" + word, a -> holds(a.title(), word)));
        if (depth == 0) {
            return Arbitraries.oneOf(anywhere, inTitle, onScans);
        }
        var inner = questions(depth - 1);
        var pairs = Combinators.combine(inner, inner);
        return Arbitraries.oneOf(
                anywhere,
                inner.map(q -> new Question("-(" + q.text() + ")", q.scan().negate())),
                pairs.as((p, q) -> new Question(
                        "(" + p.text() + " " + q.text() + ")", p.scan().and(q.scan()))),
                pairs.as((p, q) -> new Question(
                        "(" + p.text() + " OR " + q.text() + ")", p.scan().or(q.scan()))));
    }

    private static boolean holds(String text, String word) {
        return folded(text).contains(folded(word));
    }

    private static String folded(String text) {
        return text.replace('臺', '台').replace('颱', '台').replace('灣', '湾').replace("𠮷", "吉");
    }

    private static String text(Random random, int longest) {
        return IntStream.rangeClosed(0, random.nextInt(longest))
                .mapToObj(i -> random.nextInt(7) == 0 ? SEPARATORS : LETTERS)
                .map(choices -> choices.get(random.nextInt(choices.size())))
                .collect(Collectors.joining());
    }
}
