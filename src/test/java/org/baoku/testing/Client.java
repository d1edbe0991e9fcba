package org.baoku.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/** Speaks HTTP to one server, and follows no redirect. Headers are given as names and values in turn. */
public abstract class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public abstract String url(String path);

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public static String header(HttpResponse<?> response, String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    public HttpResponse<String> get(String path, String... headers) {
        return send(request(path, headers), HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    public HttpResponse<byte[]> getBytes(String path, String... headers) {
        return send(request(path, headers), HttpResponse.BodyHandlers.ofByteArray());
    }

    /** The body of a GET that must answer 200. */
    public String body(String path, String... headers) {
        var response = get(path, headers);
        assertThat(response.statusCode()).as("%s%n%s", path, response.body()).isEqualTo(200);
        return response.body();
    }

    public HttpResponse<String> post(String path, String contentType, String body, String... headers) {
        return send("POST", path, body, TestArchive.with(headers, "Content-Type", contentType));
    }

    public HttpResponse<String> send(String method, String path, String body, String... headers) {
        return send(
                request(path, headers).method(method, HttpRequest.BodyPublishers.ofString(body)),
                HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    /** The rows of a SELECT query's answer, as CSV without its header. It may use the usual prefixes. */
    public List<String> select(String query) {
        String prefixes = "PREFIX dc: <http://purl.org/dc/elements/1.1/> PREFIX dcterms: <http://purl.org/dc/terms/> "
                + "PREFIX schema: <https://schema.org/> PREFIX bk: <urn:baoku:ns#> ";
        return body("/sparql?query=" + encode(prefixes + query), "Accept", "text/csv")
                .lines()
                .skip(1)
                .toList();
    }

    private HttpRequest.Builder request(String path, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(url(path)));
        return headers.length == 0 ? request : request.headers(headers);
    }

    private static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return HTTP.send(request.build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
