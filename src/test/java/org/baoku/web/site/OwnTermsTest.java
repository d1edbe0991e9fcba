package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.baoku.testing.Client;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Demo.class)
class OwnTermsTest {
    private static final String OWL = "http://www.w3.org/2002/07/owl#";

    @Test
    void everyTermThatRecordsUseHasAnEquivalentThatResolves(Client site) {
        String vocabulary = site.body("/ns?format=nt");
        List<String> uses = site.select("""
                SELECT DISTINCT ?term ?kind {
                  { ?s ?term ?o BIND("Property" AS ?kind) } UNION { ?s a ?term BIND("Class" AS ?kind) }
                  FILTER(STRSTARTS(STR(?term), "urn:"))
                }""");

        assertThat(uses).hasSizeGreaterThan(10).allSatisfy(use -> {
            String[] parts = use.split("[#,]", -1);
            String path = "/ns/" + parts[1];
            String equivalence =
                    "<%s> <%sequivalent%s> <urn:baoku:ns#%s>".formatted(Demo.BASE + path, OWL, parts[2], parts[1]);
            assertThat(vocabulary).contains(equivalence);
            assertThat(site.body(path, "Accept", "application/n-triples")).contains(equivalence);
        });
    }

    @Test
    void aReaderGetsAPageWhoseQueryAnswers(Client site) {
        var response = site.get("/ns/Clipping?lang=en", "Accept", "text/html");
        var page = Jsoup.parse(response.body());

        assertThat(Client.header(response, "Vary")).containsPattern("Accept(,|$)");
        assertThat(page.select("main").text()).contains("urn:baoku:ns#Clipping", "draws no inferences");
        assertThat(site.select(page.select("pre").text())).isNotEmpty().allMatch(row -> row.contains("/id/clippings/"));
        assertThat(site.get("/ns/noSuchTerm").statusCode()).isEqualTo(404);
    }
}
