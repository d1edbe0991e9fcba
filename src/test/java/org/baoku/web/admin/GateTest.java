package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Role;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Route.OpenTo;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks every route under /admin. */
class GateTest {
    private static TestServer server;
    private static Staff admin;
    private static Staff editor;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "虛構的祕密"));
        server = archive.serve();
        admin = Staff.as(server, "ada", Role.ADMIN);
        editor = Staff.as(server, "eda", Role.EDITOR);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theServerHasNoAdminRouteOutsideTheTable() throws Exception {
        Set<String> served = server.routes().stream()
                .map(it -> it.endpoint)
                .filter(endpoint -> endpoint.path.startsWith("/admin"))
                .map(endpoint -> endpoint.method.toString().replace("HEAD", "GET") + " " + endpoint.path)
                .collect(Collectors.toSet());
        assertThat(served)
                .containsExactlyInAnyOrderElementsOf(Stream.of(Route.values())
                        .map(route -> route.method() + " " + route.path())
                        .toList());
    }

    @Test
    void aFormOfTooManyFieldsIsRefusedAndNotCutShort() {
        var answer = server.post("/admin/login", "application/x-www-form-urlencoded", "a=1&".repeat(20_000) + "b=2");
        assertThat(answer.statusCode()).isEqualTo(413);
    }

    @Test
    void onlyTheLoginAndItsAssetsAreForVisitorsAndTheseOnlyForAdmins() {
        assertThat(openTo(OpenTo.VISITORS))
                .containsOnly("/admin/login", "/admin/welcome", "/admin/assets/admin.css", "/admin/assets/admin.js");
        assertThat(openTo(OpenTo.ADMINS))
                .containsOnly(
                        "/admin/accounts",
                        "/admin/accounts/remove",
                        "/admin/undo",
                        "/admin/registers",
                        "/admin/stop",
                        "/admin/backups",
                        "/admin/backups/download",
                        "/admin/settings",
                        "/admin/settings/collection",
                        "/admin/settings/codes",
                        "/admin/fields",
                        "/admin/harvests");
    }

    @Test
    void everyOtherRouteIsClosedToAVisitor() {
        var visitor = new Staff(server);
        String token =
                visitor.form("/admin/login", "/admin/login").values("token").getFirst();
        for (Route route : routes(it -> it.openTo() != OpenTo.VISITORS)) {
            HttpResponse<String> answer = take(visitor, route, token);
            if (route.method() == Route.Method.GET) {
                assertThat(answer.statusCode()).as(route.name()).isEqualTo(303);
                assertThat(Client.header(answer, "Location")).startsWith("/admin/login?next=");
                assertThat(server.send("HEAD", route.path(), "").statusCode()).isEqualTo(303);
            } else {
                assertThat(answer.statusCode()).as(route.name()).isEqualTo(403);
            }
            assertThat(answer.body()).doesNotContain("祕密");
        }
        assertNothingChanged();
    }

    @Test
    void everyPostIsClosedToAForgedForm() {
        String own = admin.token();
        String anothers = editor.token();
        for (Route route : routes(it -> it.method() == Route.Method.POST)) {
            for (var answer : List.of(
                    admin.post(address(route), "based-on=1"),
                    take(admin, route, "0000"),
                    take(admin, route, anothers),
                    admin.post(address(route), "token=" + own, "Sec-Fetch-Site", "cross-site"))) {
                assertThat(answer.statusCode()).as(route.name()).isEqualTo(403);
                assertThat(answer.body()).contains("did not come from this site");
            }
        }
        assertThat(admin.record("news", "1")
                        .set("token", "")
                        .file("upload:f:x", "x.jpg", new byte[9])
                        .send()
                        .statusCode())
                .isEqualTo(403);
        assertThat(server.archive().folder().resolve("imports")).doesNotExist();
        assertNothingChanged();
    }

    @Test
    void everyRouteForAdminsIsClosedToAnEditor() {
        for (Route route : routes(it -> it.openTo() == OpenTo.ADMINS)) {
            HttpResponse<String> answer = take(editor, route, editor.token());
            assertThat(answer.statusCode()).as(route.name()).isEqualTo(403);
            assertThat(answer.body()).contains("Only an admin");
        }
        assertNothingChanged();
    }

    @Test
    void theWelcomeIsClosedToAllWhoLackItsKey() {
        for (Staff staff : List.of(new Staff(server), editor)) {
            String token =
                    staff.form("/admin/login", "/admin/login").values("token").getFirst();
            for (Route route : List.of(Route.WELCOME, Route.ENTER)) {
                HttpResponse<String> answer = take(staff, route, token);
                assertThat(answer.statusCode()).as(route.name()).isEqualTo(403);
                assertThat(answer.body()).contains("no longer works");
            }
            assertThat(staff.get(Route.ACCOUNTS.path()).statusCode()).isIn(303, 403);
        }
    }

    @Test
    void everyPageForStaffOpensToAnEditorAndLinksToNoneForAdmins() {
        for (Route route : routes(it -> it.method() == Route.Method.GET && it.openTo() == OpenTo.STAFF)) {
            HttpResponse<String> answer = editor.get(address(route));
            assertThat(answer.statusCode()).as(route.name()).isIn(200, 404);
            for (String closed : openTo(OpenTo.ADMINS)) {
                assertThat(answer.body()).as(route.name()).doesNotContainPattern("href=\"" + closed + "[\"?]");
            }
        }
    }

    @Test
    void everyPageOpensToAnAdminOrSaysWhatIsMissingAndIsNeverStored() {
        for (Route route : routes(it -> it.method() == Route.Method.GET && it.openTo() != OpenTo.VISITORS)) {
            for (var answer : List.of(admin.get(address(route)), admin.get(route.path()))) {
                assertThat(answer.statusCode()).as(route.name()).isIn(200, 404);
                assertThat(Client.header(answer, "Cache-Control")).isEqualTo("no-store");
                assertThat(Client.header(answer, "Access-Control-Allow-Origin")).isEmpty();
            }
        }
    }

    private static void assertNothingChanged() {
        assertThat(server.archive().ledger().history().changesBefore(Long.MAX_VALUE))
                .hasSize(1);
        assertThat(new Accounts(server.archive().ledger()).all()).hasSize(2);
        assertThat(server.archive().collections()).hasSize(1);
    }

    private static HttpResponse<String> take(Staff staff, Route route, String token) {
        return route.method() == Route.Method.GET
                ? staff.get(address(route))
                : staff.post(address(route), "token=" + token + "&based-on=1&name=ada");
    }

    private static String address(Route route) {
        return route.path() + "?collection=news&id=1&number=1&version=1";
    }

    private static List<Route> routes(Predicate<Route> wanted) {
        List<Route> routes = Stream.of(Route.values()).filter(wanted).toList();
        assertThat(routes).isNotEmpty();
        return routes;
    }

    private static List<String> openTo(OpenTo who) {
        return routes(route -> route.openTo() == who).stream().map(Route::path).toList();
    }
}
