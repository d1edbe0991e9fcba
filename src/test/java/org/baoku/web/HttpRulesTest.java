package org.baoku.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.header;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What RFC 9110 asks of every route. */
class HttpRulesTest {
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingestNews(news("1", "1990-01-01", "題"));
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/records/news/1",
                "/records/news/1?format=dac",
                "/feeds/latest",
                "/ns",
                "/sitemap.xml",
                "/api/search",
                "/assets/site.css",
                "/admin/assets/admin.css"
            })
    void aTagIsComparedAndA304DescribesNoBody(String path) {
        String tag = header(server.get(path), "ETag");
        assertThat(tag).startsWith("\"");
        for (String method : new String[] {"GET", "HEAD"}) {
            var unchanged = server.send(method, path, "", "If-None-Match", "\"other\", W/" + tag);
            assertThat(unchanged.statusCode()).isEqualTo(304);
            assertThat(unchanged.headers().map())
                    .containsKeys("etag", "vary")
                    .doesNotContainKeys("content-type", "content-length", "transfer-encoding");
        }
        assertThat(server.get(path, "If-Match", "\"other\", " + tag).statusCode())
                .isEqualTo(200);
        assertThat(server.get(path, "If-Match", "W/" + tag).statusCode()).isEqualTo(412);
        assertThat(server.get(path, "If-Match", "\"other\"", "If-None-Match", tag)
                        .statusCode())
                .isEqualTo(412);
        assertThat(header(server.getBytes(path, "Accept-Encoding", "gzip"), "ETag"))
                .isNotEqualTo(tag);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/health", "/oai?verb=Identify", "/admin/login", "/sparql?query=ASK%7B%7D"})
    void whatHasNoTagMatchesOnlyTheStar(String path) {
        assertThat(server.get(path, "If-Match", "*").statusCode()).isEqualTo(200);
        assertThat(server.get(path, "If-Match", "\"other\"").statusCode()).isEqualTo(412);
    }

    @Test
    void aConditionStopsAPostButHidesNoErrorOrRedirect() {
        String[] condition = {"If-Match", "\"other\""};
        assertThat(server.post("/oai", "application/x-www-form-urlencoded", "verb=Identify", condition)
                        .statusCode())
                .isEqualTo(412);
        assertThat(server.get("/records/news/none", condition).statusCode()).isEqualTo(404);
        assertThat(server.get("/id/news/1", condition).statusCode()).isEqualTo(303);
    }

    @Test
    void aFeedComparesDatesToo() {
        var feed = server.get("/feeds/latest");
        String date = header(feed, "Last-Modified");
        assertThat(header(server.get("/feeds/latest", "If-Modified-Since", date), "ETag"))
                .isEqualTo(header(feed, "ETag"));
        assertThat(server.get("/feeds/latest", "If-Unmodified-Since", date).statusCode())
                .isEqualTo(200);
        assertThat(server.get("/feeds/latest", "If-Unmodified-Since", "Sat, 01 Jan 2000 00:00:00 GMT")
                        .statusCode())
                .isEqualTo(412);
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /records/news/1, GET HEAD",
        "DELETE, /oai, GET HEAD POST",
        "PROPFIND, /, GET HEAD",
        "GET, /validate, POST",
        "PUT, /validate, POST",
        "PUT, /sparql, GET HEAD POST OPTIONS",
        "GET, /admin/logout, POST",
        "HEAD, /admin/logout, POST",
        "PUT, /admin/login, GET HEAD POST"
    })
    void a405SaysWhatIsAllowed(String method, String path, String allowed) {
        var response = server.send(method, path, "");
        assertThat(response.statusCode()).isEqualTo(405);
        assertThat(header(response, "Allow").split(", ")).containsExactlyInAnyOrder(allowed.split(" "));
    }

    @Test
    void aPreflightDescribesNoBody() {
        var response = server.send("OPTIONS", "/records/news/1", "");
        assertThat(response.statusCode()).isEqualTo(204);
        assertThat(response.headers().map()).doesNotContainKeys("content-type", "content-length");
    }
}
