package org.baoku.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Texts;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestArchive.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The command line in a Chinese locale. All rows are fictional. */
class LocaleTest {
    private static final String HAN = "(?s).*\\p{IsHan}.*";
    private static final String ENGLISH_SENTENCE = "\\b[A-Za-z][a-z]+ [a-z]{2,} [a-z]{2,}[.,:]\\s";

    @TempDir
    Path folder;

    @Test
    void theFirstVariableThatIsSetDecides() {
        assertThat(Locales.textsFor(Map.of("LANG", "zh_TW.UTF-8"), Locale.US)).isSameAs(Texts.CHINESE);
        assertThat(Locales.textsFor(Map.of("LC_ALL", "", "LC_MESSAGES", "zh_TW", "LANG", "C"), Locale.US))
                .isSameAs(Texts.CHINESE);
        assertThat(Locales.textsFor(Map.of("LC_ALL", "C", "LANG", "zh_TW.UTF-8"), Locale.TAIWAN))
                .isSameAs(Texts.ENGLISH);
        assertThat(Locales.textsFor(Map.of("BAOKU_LANG", "zh-Hant", "LC_ALL", "C.UTF-8"), Locale.US))
                .isSameAs(Texts.CHINESE);
        assertThat(Locales.textsFor(Map.of(), Locale.TAIWAN)).isSameAs(Texts.CHINESE);
        assertThat(Locales.textsFor(Map.of(), Locale.FRANCE)).isSameAs(Texts.ENGLISH);
    }

    @Test
    void messagesAreChineseAndPipedResultsAreAsInEnglish() {
        var english = new TestArchive(folder.resolve("english"));
        String table = english.write(
                        "news.csv",
                        TestArchive.NEWS_HEADER
                                + TestArchive.news("1", "1969-08-25", "虛構的標題")
                                + TestArchive.news("2", "1969-02-30", ""))
                .toString();
        String[] ingest = {"ingest", table, "--collection", "news", "--profile", "news", "--default", "rights=虛構"};

        Run expected = english.run(ingest);
        Run run = inChinese(ingest);

        assertThat(run.status()).isEqualTo(expected.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo(expected.out()).contains("Change 1: 1 added");
        assertThat(run.err()).contains("待修正：", "建立典藏庫");
        assertThat(inChinese("validate").out())
                .isEqualTo(english.run("validate").out());
        assertThat(inChinese("check").out()).contains("Checked 1 record and 0 files");
        assertThat(inChinese(TestArchive.with(ingest, "--json")).err()).contains("讀取了 2 列");
    }

    @Test
    void misuseIsExplainedInChinese() {
        assertThat(inChinese("ingset").err()).contains("無法辨識", "ingset", "是不是要執行：baoku ingest", "baoku --help");
        assertThat(inChinese("undo").err()).contains("缺少", "CHANGE");
        assertThat(inChinese("undo", "seven").err()).contains("CHANGE 不能是「seven」。請輸入整數。");
        assertThat(inChinese("validate", "--format", "xls").err()).contains("--format", "text、csv");
        assertThat(inChinese("user").err()).contains("請指定要執行的指令");
        assertThat(inChinese("undo").status()).isEqualTo(2);
    }

    @Test
    void everyCommandAndOptionHasHelpInBothLanguages() {
        commands(Texts.CHINESE).forEach(command -> {
            var spec = command.getCommandSpec();
            assertThat(String.join("", spec.usageMessage().description()))
                    .as(spec.qualifiedName())
                    .matches(HAN);
            assertThat(spec.args())
                    .allSatisfy(argument -> assertThat(String.join("", argument.description()))
                            .as("%s %s", spec.qualifiedName(), argument)
                            .matches(HAN));
            assertThat(command.getUsageMessage()).startsWith("用法：").doesNotContainPattern(ENGLISH_SENTENCE);
        });
        assertThat(commands(Texts.ENGLISH).flatMap(command -> command.getCommandSpec().args().stream()))
                .allSatisfy(argument -> assertThat(argument.description()).isNotEmpty());
        assertThat(inChinese("undo", "--help").out()).contains("復原一項變更", "範例：");
    }

    private static Stream<CommandLine> commands(Texts texts) {
        var main =
                new Main(new Terminal(InputStream.nullInputStream(), System.out, System.err, null), Clock.systemUTC());
        return withAllBelow(main.commandLine().setResourceBundle(new HelpTexts(texts)));
    }

    private static Stream<CommandLine> withAllBelow(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(LocaleTest::withAllBelow));
    }

    private Run inChinese(String... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                null,
                Texts.CHINESE);
        int status = new Main(terminal, Clock.systemUTC())
                .run(TestArchive.with(
                        words, "--archive", folder.resolve("chinese").toString()));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
