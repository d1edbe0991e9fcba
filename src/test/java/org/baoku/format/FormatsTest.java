package org.baoku.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.baoku.model.Refusal;
import org.baoku.testing.EdmRules;
import org.baoku.testing.Golden;
import org.baoku.testing.Outputs;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
    private static final String HOSTILE = "<b>&amp;]]>\"'\\ 𠮷";

    @TempDir
    Path folder;

    @Test
    void everyGoldenRecordIsValidInEveryFormat() throws IOException {
        var outputs = Outputs.of(Golden.archive(folder));

        assertThat(outputs).hasSize(Golden.RECORDS.size() * 7);
        outputs.forEach(FormatsTest::assertValid);
    }

    @Test
    void everyExampleIsPublishedWithoutAFindingAndIsValid() {
        var demo = TestArchive.demo(folder);

        assertThat(demo.ok("validate")).doesNotContain("Warning", "Held").contains("news: 366 published");
        Outputs.of(demo).forEach(FormatsTest::assertValid);
    }

    @Test
    void textStaysTextInEveryFormat() {
        var archive = new TestArchive(folder);
        String cell = '"' + HOSTILE.replace("\"", "\"\"") + '"';
        archive.ingestNews(String.join(",", cell, "某日", cell, "", cell, cell, cell, cell) + "\n");
        String record = "news/" + HOSTILE;

        Outputs.of(archive).forEach(FormatsTest::assertValid);
        assertThat(XmlText.of(archive.show(record, "dac")).text("Title")).isEqualTo(HOSTILE);
        assertThat(XmlText.of(archive.show(record, "nitf")).first("doc-id").attribute("id-string"))
                .isEqualTo(HOSTILE);
        Graph triples = parse(archive.show(record, "nt"), Lang.NTRIPLES);
        assertThat(parse(archive.show(record, "ttl"), Lang.TURTLE).isIsomorphicWith(triples))
                .isTrue();
        assertThat(parse(archive.show(record, "jsonld"), Lang.JSONLD).isIsomorphicWith(triples))
                .isTrue();
        assertThat(parse(archive.show(record, "rdf"), Lang.RDFXML).isIsomorphicWith(triples))
                .isTrue();
    }

    @Test
    void aGraphThatRdfXmlCannotSayIsRefusedWhole() {
        Graph graph = parse("<http://example.org/s> <http://example.org/1> 'x' .", Lang.TURTLE);
        var out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> RdfWriter.write(graph, Format.RDF, out))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("http://example.org/1", "ttl");
        assertThat(out.size()).isZero();
    }

    private static void assertValid(String name, String output) {
        switch (name.substring(name.lastIndexOf(' ') + 1)) {
            case "oai_dc" -> XmlText.of(output).assertValid("oai/oai-pmh-with-dc.xsd");
            case "edm" -> EdmRules.assertMet(XmlText.of(output));
            case "nitf" -> XmlText.of(output).assertValid("nitf/nitf-3-6.xsd");
            case "rss2" -> XmlText.of(output).assertValid("rss/rss-2_0.xsd");
            case "dac" ->
                XmlText.of(output.replace("<DACatalog>", "<DACatalog xmlns=\"" + DacWriter.NAMESPACE + "\">"))
                        .assertValidBy(DacWriter.class.getResource("dac.xsd").toString());
            case "nt" ->
                assertThat(parse(output, Lang.NTRIPLES).size()).as(name).isPositive();
            default -> assertThat(parse(output, Lang.RDFXML).size()).as(name).isPositive();
        }
    }

    private static Graph parse(String text, Lang syntax) {
        return RDFParser.fromString(text, syntax)
                .errorHandler(ErrorHandlerFactory.errorHandlerStrictNoLogging)
                .toGraph();
    }
}
