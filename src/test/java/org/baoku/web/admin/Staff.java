package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Role;
import org.baoku.testing.Client;
import org.baoku.testing.TestServer;

/** Someone at the back office, over the wire: it keeps cookies, and sends forms as a browser without scripts does. */
final class Staff {
    static final String PASSWORD = "a fictional pass phrase";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Client server;

    Staff(Client server) {
        this.server = server;
    }

    /** Logs in to an account, which is made if need be. */
    static Staff as(TestServer server, String name, Role role) {
        new Accounts(server.archive().ledger()).add(name, role, PASSWORD);
        var staff = new Staff(server);
        assertThat(staff.logIn(name, PASSWORD).statusCode()).isEqualTo(303);
        return staff;
    }

    HttpResponse<String> logIn(String name, String password) {
        return form("/admin/login", "/admin/login")
                .set("name", name)
                .set("password", password)
                .send();
    }

    HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(URI.create(server.url(path))));
    }

    String page(String path) {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as("%s%n%s", path, response.body()).isEqualTo(200);
        return response.body();
    }

    /** The page that an answer redirects to. */
    String follow(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(303);
        return page(Client.header(response, "Location"));
    }

    /** The first POST form of a page whose action starts so. */
    PageForm form(String path, String action) {
        return new PageForm(this, page(path), action);
    }

    /** The form of a record, or of a new one if the id is empty. */
    PageForm record(String collection, String id) {
        return form("/admin/record?collection=" + collection + "&id=" + Client.encode(id), "/admin/record?");
    }

    String token() {
        return Pattern.compile("name=\"token\" value=\"(\\w+)\"")
                .matcher(page("/admin/password"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    HttpResponse<String> post(String path, String body, String... headers) {
        var request = request(path, "application/x-www-form-urlencoded", HttpRequest.BodyPublishers.ofString(body));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    HttpRequest.Builder request(String path, String type, HttpRequest.BodyPublisher body) {
        return HttpRequest.newBuilder(URI.create(server.url(path)))
                .header("Content-Type", type)
                .POST(body);
    }

    String cookieHeader() {
        return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        request.header("Cookie", cookieHeader()).header("Accept-Language", "en");
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
                .join();
        for (String cookie : response.headers().allValues("Set-Cookie")) {
            String[] parts = cookie.split("[=;]", 3);
            cookies.put(parts[0], parts[1]);
        }
        return response;
    }
}
