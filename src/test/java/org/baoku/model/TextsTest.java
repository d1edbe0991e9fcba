package org.baoku.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The two catalogues, against each other and against the code that asks for their texts. */
class TextsTest {
    private static final Path FOLDER = Path.of("src/main/resources/org/baoku/texts");
    private static final Pattern LITERAL = Pattern.compile("'\\\\?\"'|\"(?:[^\"\\\\\n]++|\\\\.)*+\"");
    private static final Pattern WORDS = Pattern.compile("\\p{IsHan}|[A-Za-z] [a-z]{2}");
    private static final Pattern INLINE =
            Pattern.compile("(?:new Refusal|new Bilingual|Choices\\.refusal)\\([^;]*§|\\bsay\\(\\s*§");
    private static final Map<String, String> ENGLISH = catalogue("en");
    private static final Map<String, String> CHINESE = catalogue("zh-Hant");
    private static final String CODE = Stream.of("src/main/java", "src/main/jte")
            .flatMap(folder -> files(Path.of(folder)).stream())
            .map(TextsTest::read)
            .collect(Collectors.joining("\n"));

    @Test
    void bothLanguagesHaveTheSameKeysAndArguments() {
        assertThat(CHINESE.keySet()).isNotEmpty().containsExactlyElementsOf(ENGLISH.keySet());
        ENGLISH.forEach((key, pattern) ->
                assertThat(arguments(CHINESE.get(key))).as(key).isEqualTo(arguments(pattern)));
    }

    @Test
    void everyKeyThatTheCodeAsksForIsThere() {
        var asked = Pattern.compile(
                        "\\b(?:text|both|tell|say|Refusal\\.of|because)\\((?:\\s*\\w+,)?\\s*\"([a-z]+\\.[a-z][\\w.]*\\w)\"\\s*[,)]")
                .matcher(CODE)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(asked).hasSizeGreaterThan(300);

        asked.removeAll(ENGLISH.keySet());

        assertThat(asked).as("keys that no catalogue has").isEmpty();
    }

    /** A key may be put together from a start that ends in a dot and a name. The command line's help is found by name. */
    @Test
    void everyTextIsUsed() {
        assertThat(ENGLISH.keySet().stream()
                        .filter(key -> !CODE.contains('"' + key + '"') && !key.startsWith("help."))
                        .filter(key -> !CODE.contains('"' + key.substring(0, key.lastIndexOf('.') + 1) + '"')))
                .isEmpty();
    }

    @Test
    void theChineseHasNoEnglishSentence() {
        var sentence = Pattern.compile("(?<![\\w-])(?i:the|is|are|has|not|cannot|with|your) [a-z]{2,}");

        assertThat(CHINESE.entrySet().stream()
                        .filter(text -> sentence.matcher(text.getValue()).find()))
                .isEmpty();
    }

    @Test
    void noWordsForAUserAreWrittenInTheCode() {
        assertThat(Stream.of("src/main/java", "src/main/jte")
                        .flatMap(folder -> files(Path.of(folder)).stream())
                        .filter(file -> hasInlineWords(read(file))))
                .as("files with a pair of texts, or a refusal's words, that belong in the catalogues")
                .isEmpty();
    }

    @Test
    void inlineWordsAreToldFromKeys() {
        assertThat(List.of(
                        "page.say(\"搜尋\", \"Search\")",
                        "new Bilingual(\"Title\", \"題名\");",
                        "throw new Refusal(name + \" is empty; fill it.\");",
                        "throw Choices.refusal(\"%s has two tables\".formatted(name), option, names);"))
                .allMatch(TextsTest::hasInlineWords);
        assertThat(List.of(
                        "new Refusal(Texts.both(\"source.empty\", name), cause); log(\"it is empty\");",
                        "new Bilingual(label.en(), label.zh());"))
                .noneMatch(TextsTest::hasInlineWords);
    }

    @Test
    void countsAreGroupedAndOtherNumbersAreNot() {
        assertThat(Texts.ENGLISH.text("common.records", 1)).isEqualTo("1 record");
        assertThat(Texts.both("common.records", 1969)).isEqualTo(new Bilingual("1,969 records", "1,969 筆"));
        assertThat(Texts.ENGLISH.text("common.row", 1969)).isEqualTo("row 1969");
    }

    private static boolean hasInlineWords(String code) {
        String masked = LITERAL.matcher(code)
                .replaceAll(literal -> WORDS.matcher(literal.group()).find() ? "§" : "0");
        return INLINE.matcher(masked).find();
    }

    private static Set<String> arguments(String pattern) {
        return new MessageFormat(pattern).getArgumentNames();
    }

    private static Map<String, String> catalogue(String language) {
        var texts = new TreeMap<String, String>();
        for (Path file : files(FOLDER.resolve(language))) {
            var own = new Properties();
            try {
                own.load(new StringReader(read(file)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            String start = file.getFileName().toString().replace("properties", "");
            assertThat(own.stringPropertyNames()).as("the keys of %s", file).allMatch(key -> key.startsWith(start));
            own.stringPropertyNames().forEach(key -> texts.put(key, own.getProperty(key)));
        }
        return texts;
    }

    private static List<Path> files(Path folder) {
        try (var paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
