package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.accounts.Role;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links from people and subjects to authority files. The people are fictional, and their links are only examples. */
class SameAsTest {
    private static final String SAME_AS = "<http://www.w3.org/2002/07/owl#sameAs>";
    private static final String TEMPLES = "/names/subject/" + Client.encode("寺廟");

    @TempDir
    Path folder;

    @Test
    void aTableLinksItsPeople() {
        var archive = new TestArchive(folder);
        var run = archive.ingest("people", "people", """
                id,name,links,Wikidata,VIAF
                a,虛構甲,https://www.wikidata.org/wiki/Q865、https://example.org/a,,102333412
                b,虛構乙,102333412,q866,
                """);

        assertThat(run.status()).isZero();
        assertThat(archive.run("validate").out()).contains("(people/b)", "\"102333412\" is neither", "viaf:102333412");
        try (var server = archive.serve()) {
            assertThat(server.select("SELECT ?name ?same { ?p schema:name ?name ; " + SAME_AS + " ?same }"))
                    .containsExactlyInAnyOrder(
                            "虛構甲,http://www.wikidata.org/entity/Q865",
                            "虛構甲,http://viaf.org/viaf/102333412",
                            "虛構乙,http://www.wikidata.org/entity/Q866");
            assertThat(Jsoup.parse(server.body("/records/people/a"))
                            .select("aside .facts a[href^=http]")
                            .eachText())
                    .containsExactlyInAnyOrder("Wikidata Q865", "VIAF 102333412", "https://example.org/a");
            assertThat(server.body("/names/person/" + Client.encode("虛構乙") + "?format=nt"))
                    .contains(SAME_AS + " <http://www.wikidata.org/entity/Q866>");
        }
    }

    @Test
    void staffLinkASubjectOfATableAsAChangeThatCanBeUndone() {
        var archive = new TestArchive(folder);
        archive.ok(
                "ingest",
                archive.write("sites.csv", "編號,題名,主題\ns1,虛構宮,寺廟\ns2,虛構橋,橋梁\n").toString());
        String query = "SELECT ?title { ?r dc:title ?title ; dcterms:subject/" + SAME_AS
                + " <http://vocab.getty.edu/aat/300007595> }";
        try (var server = archive.serve()) {
            var admin = Staff.as(server, "admin", Role.ADMIN);
            String register = admin.follow(
                    admin.form("/admin/subjects", "/admin/registers").send());
            String chip = Jsoup.parse(register).select("a.chip:contains(寺廟)").attr("href");
            admin.follow(admin.form(chip, "/admin/record")
                    .set("f:links", "http://vocab.getty.edu/page/aat/300007595、Q44539")
                    .send());
            server.awaitPublished();

            assertThat(Jsoup.parse(server.body(TEMPLES))
                            .select("main a[href^=http]")
                            .eachAttr("href"))
                    .containsExactly("http://vocab.getty.edu/aat/300007595", "http://www.wikidata.org/entity/Q44539");
            assertThat(Jsoup.parse(server.body(TEMPLES)).select(".cards h3").eachText())
                    .containsExactly("虛構宮");
            assertThat(server.body(TEMPLES, "Accept", "application/n-triples"))
                    .contains(SAME_AS + " <http://www.wikidata.org/entity/Q44539>");
            assertThat(server.select(query)).containsExactly("虛構宮");
            assertThat(Jsoup.parse(admin.page("/admin/subjects"))
                            .select("a.chip")
                            .eachText())
                    .containsExactly("＋ 橋梁 1");

            archive.ok("undo", "" + server.archive().ledger().history().lastChange());
            server.awaitPublished();
            assertThat(server.body(TEMPLES)).doesNotContain("getty");
            assertThat(server.select(query)).isEmpty();
        }
    }
}
