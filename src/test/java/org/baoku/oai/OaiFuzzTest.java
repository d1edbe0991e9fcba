package org.baoku.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.baoku.disk.Disk;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.opentest4j.TestAbortedException;

/**
 * Whatever is asked, the answer is valid OAI-PMH. For a long run:
 *
 * <pre>mvn test -Dtest=OaiFuzzTest -Djqwik.tries.default=50000</pre>
 */
@AddLifecycleHook(OaiFuzzTest.NeedsSchemas.class)
class OaiFuzzTest {
    /** Within a property, jqwik would take the want of the schemas for a rejected case. */
    static final class NeedsSchemas implements SkipExecutionHook {
        @Override
        public SkipResult shouldBeSkipped(LifecycleContext context) {
            try {
                Shared.file("schemas");
                return SkipResult.doNotSkip();
            } catch (TestAbortedException absent) {
                return SkipResult.skip(absent.getMessage());
            }
        }
    }

    private static final DateRange ALWAYS = DateRange.of(new OaiRequest("ListRecords", Map.of()));

    private static Path folder;
    private static TestServer server;

    @BeforeContainer
    static void start() {
        folder = Disk.scratchFolder("fuzz");
        var archive = new TestArchive(folder);
        archive.write("baoku.toml", "oai-page-size = 1\n");
        archive.ingestNews(news("1", "1990-01-01", "甲") + news("2", "", "乙") + news("3", "1991", "丙"));
        server = archive.serve();
    }

    @AfterContainer
    static void stop() {
        server.close();
        Disk.delete(folder);
    }

    private static XmlText valid(String response) {
        return XmlText.of(response).assertValid("oai/oai-pmh-with-dc.xsd");
    }

    private static XmlText ask(Map<String, List<String>> arguments) {
        var out = new ByteArrayOutputStream();
        new OaiProvider(server.archive()).respond(arguments, out);
        return valid(out.toString(UTF_8));
    }

    private static XmlText resume(String token) {
        return ask(Map.of("verb", List.of("ListIdentifiers"), OaiRequest.TOKEN, List.of(token)));
    }

    private static XmlText get(String identifier) {
        return ask(Map.of("verb", List.of("ListMetadataFormats"), OaiRequest.IDENTIFIER, List.of(identifier)));
    }

    private static String error(XmlText response) {
        return response.first("error").attribute("code");
    }

    @Property(seed = "1")
    void aTokenThatIsCutOrMistypedIsRefused(
            @ForAll @IntRange(max = 200) int place, @ForAll("text") String typed, @ForAll boolean cut) {
        String token = new Token(Prefix.DAC, "news", ALWAYS, 1, 1, 3).toString();
        int at = place % token.length();
        String damaged = token.substring(0, at) + typed + (cut ? "" : token.substring(at + 1));

        if (!damaged.equals(token) && !damaged.isEmpty()) {
            assertThat(error(resume(damaged))).isEqualTo("badResumptionToken");
        }
    }

    @Property(seed = "2")
    void aTokenWithARightChecksumAndAnyContentsGetsAValidAnswer(@ForAll("tokens") Token token) {
        assertThat(resume(token.toString()).texts("responseDate")).hasSize(1);
    }

    @Property(seed = "3")
    void anyIdentifierGetsAValidAnswer(@ForAll("text") String identifier) {
        assertThat(get(identifier).texts("responseDate")).hasSize(1);
    }

    @Property(seed = "4")
    void anyDateOrSetGetsAValidAnswer(@ForAll("dates") String date, @ForAll("text") String set, @ForAll boolean until) {
        var list = Map.of("verb", List.of("ListRecords"), OaiRequest.PREFIX, List.of("oai_dc"));
        for (var argument : List.of(Map.entry(until ? "until" : "from", date), Map.entry("set", set))) {
            var arguments = new HashMap<>(list);
            arguments.put(argument.getKey(), List.of(argument.getValue()));
            assertThat(ask(arguments).texts("responseDate")).hasSize(1);
        }
    }

    @Property(seed = "5")
    void anyFormGetsAValidAnswer(@ForAll("forms") String form) {
        var response = server.post("/oai", "application/x-www-form-urlencoded", form);

        assertThat(response.statusCode()).isEqualTo(200);
        valid(response.body());
    }

    @Example
    void anIdentifierThatCannotBeRepeatedAsAUriIsABadArgument() {
        for (String identifier : List.of("oai:\uFFFE", "?//", "#//")) {
            assertThat(error(get(identifier))).as(identifier).isEqualTo("badArgument");
        }
    }

    @Example
    void aCursorThatWouldOverflowIsRefused() {
        assertThat(error(resume(new Token(Prefix.DAC, "", ALWAYS, 1, Long.MAX_VALUE, 3).toString())))
                .isEqualTo("badResumptionToken");
    }

    @Provide
    Arbitrary<String> text() {
        Arbitrary<String> pieces = Arbitraries.of(
                "oai:",
                "archive.example.org:",
                "news",
                "/1",
                ":1990",
                ":",
                "/",
                "//",
                "%",
                "%00",
                "%2F",
                "%zz",
                "#",
                "?",
                "@",
                "[",
                "]",
                "=",
                "&",
                "+",
                " ",
                "<",
                "\"",
                "'",
                ".",
                "-",
                "\0",
                "\n",
                "\uFFFE",
                "\uD800",
                "題",
                "𠀀",
                "\u00A0",
                "A",
                "99999999999");
        return Arbitraries.oneOf(pieces, pieces, pieces, Arbitraries.strings().ofMaxLength(2))
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> dates() {
        return Combinators.combine(
                        Arbitraries.of("0000", "0001", "1969", "2026", "9999", "-001", "+999", "10000", "２０２６"),
                        Arbitraries.of("-01-01", "-02-29", "-02-30", "-12-31", "-13-01", "-00-00", "-1-1", ""),
                        Arbitraries.oneOf(
                                Arbitraries.of(
                                        "",
                                        "T00:00:00Z",
                                        "T23:59:59Z",
                                        "T24:00:00Z",
                                        "T23:59:60Z",
                                        "T00:00:00.5Z",
                                        "T00:00:00+08:00"),
                                text()))
                .as((year, day, time) -> year + day + time);
    }

    @Provide
    Arbitrary<Token> tokens() {
        Arbitrary<Long> numbers =
                Arbitraries.oneOf(Arbitraries.longs(), Arbitraries.longs().between(-1, 4));
        Arbitrary<DateRange> ranges = Arbitraries.oneOf(
                Arbitraries.just(ALWAYS), Combinators.combine(numbers, numbers).as(DateRange::new));
        return Combinators.combine(
                        Arbitraries.of(Prefix.class),
                        Arbitraries.oneOf(Arbitraries.of("", "news"), text()),
                        ranges,
                        numbers,
                        numbers,
                        numbers)
                .as(Token::new);
    }

    @Provide
    Arbitrary<String> forms() {
        Arbitrary<String> names = Arbitraries.of(
                "verb", "metadataPrefix", "identifier", "set", "from", "until", "resumptionToken", "", "%");
        Arbitrary<String> values =
                Arbitraries.oneOf(text(), dates(), Arbitraries.of("oai_dc", "oai:archive.example.org:news/1"));
        Arbitrary<String> rest = Combinators.combine(names, values)
                .as((name, value) -> "&" + name + "=" + value)
                .list()
                .ofMaxSize(2)
                .map(pairs -> String.join("", pairs));
        Arbitrary<String> starts = Arbitraries.of(
                "",
                "verb=Identify",
                "verb=ListSets",
                "verb=ListMetadataFormats",
                "verb=ListIdentifiers",
                "verb=GetRecord&metadataPrefix=oai_dc",
                "verb=ListRecords&metadataPrefix=oai_dc");
        return Combinators.combine(starts, rest).as(String::concat);
    }
}
