package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.encode;

import java.nio.file.Path;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.Shapes;
import org.baoku.rdf.Terms;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the site shows a profile's own fields. */
class OwnFieldsTest {
    private static TestServer site;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        site = Lighthouses.archive(folder).serve();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static Html sheet(String id) {
        return Html.of(site, "/records/lights/" + id).between("<dl class=\"facts wide\"", "</dl>");
    }

    @Test
    void fieldsStandUnderTheirLabelsInTheOrderOfTheColumns() {
        assertThat(sheet("1").text())
                .containsSubsequence(
                        "構造 磚造",
                        "沿革 這座",
                        "所在 虛構縣 › 望潮鎮 › 北岬",
                        "座標 北緯 23.5°，西經 121.25°",
                        "網頁 https://",
                        "測量1 1 公尺",
                        "測量2 2 公尺",
                        "測量24 24 公尺");
        assertThat(sheet("1?lang=en").text()).contains("Built of 磚造", "Coordinates 23.5° N, 121.25° W");
        assertThat(sheet("1").between("class=\"passage\"", "</div>").source().split("<p ", -1))
                .hasSize(3);
        assertThat(sheet("1").links()).contains("https://lights.example/1?a=b");
    }

    @Test
    void numbersThatAreNoDegreesStayAsTyped() {
        assertThat(sheet("2").text()).contains("緯度 2700000", "經度 250000");
    }

    @Test
    void aFacetAndEachLevelOfAPathLeadToTheRecordsThatShareThem() {
        assertThat(sheet("1").links())
                .filteredOn(link -> link.startsWith("/collections/"))
                .extracting(link -> Html.of(site, link).total())
                .containsExactly(2L, 3L, 2L, 1L);
    }

    @Test
    void textSetsItsOwnDirection() {
        Html page = Html.of(site, "/records/lights/3");
        assertThat(page.between("<h1 dir=\"auto\"", "</h1>").text()).isEqualTo("منارة خيالية (1)");
        assertThat(page.between("<p dir=\"auto\">", "</p>").text()).isEqualTo("هذا نص خيالي.");
        assertThat(page.between("id=\"citation\"", "</p>").text()).contains("〈" + Character.toString(0x2068) + "منارة");
    }

    @Test
    void searchEnginesGetAnOrganisationAndAPlace() {
        var json = Html.of(site, "/records/lights/1").jsonLd();
        assertThat(json.at("/author/0/@type").asText()).isEqualTo("Organization");
        assertThat(json.at("/contentLocation/geo/longitude").asDouble()).isEqualTo(-121.25);
    }

    @Test
    void aFieldsIriResolves() {
        String path = "/fields/lights/" + encode("構造");
        assertThat(Html.of(site, path).main().text()).contains("構造", "可用來篩選");
        assertThat(Html.of(site, path).main().links())
                .contains("/collections/lights")
                .filteredOn(link -> link.startsWith("/sparql"))
                .singleElement()
                .satisfies(query ->
                        assertThat(site.body(query, "Accept", "text/csv")).contains("磚造,2"));
        for (String document : new String[] {path, "/ns"}) {
            assertThat(RDFParser.fromString(site.body(document, "Accept", "text/turtle"), Lang.TURTLE).toGraph().stream(
                                    Terms.iri(Demo.BASE + "/fields/lights/構造"), Terms.LABEL, Node.ANY)
                            .map(triple -> Terms.text(triple.getObject())))
                    .containsExactlyInAnyOrder("構造", "Built of");
        }
        for (String other : new String[] {"lights/" + encode("看守"), "lights/none", "none/site", "lights"}) {
            assertThat(site.get("/fields/" + other).statusCode()).as(other).isEqualTo(404);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/ns",
                "/shapes/lights",
                "/.well-known/void",
                "/records/lights/1",
                "/records/lights/1?format=shacl",
                "/records/lights/1?format=ttl",
                "/records/lights/2?format=oai_dc",
                "/records/lights/2?format=nitf"
            })
    void nothingOfAStaffOnlyColumnIsPublic(String path) {
        assertThat(site.body(path)).doesNotContain("看守");
    }

    @Test
    void theShapesOfOpenFieldsStayWhole() {
        var shapes = Shapes.parse(
                RDFParser.fromString(site.body("/shapes/lights"), Lang.TURTLE).toGraph());
        assertThat(shapes.getTargetShapes())
                .singleElement()
                .satisfies(shape -> assertThat(shape.getPropertyShapes()).hasSize(1));
    }
}
