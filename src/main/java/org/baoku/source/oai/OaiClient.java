package org.baoku.source.oai;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.baoku.disk.Scratch;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** Asks a repository, patiently. A response is saved whole before it is read, so asking again repeats no record. */
final class OaiClient implements AutoCloseable {
    private static final Set<Integer> PASSING_TROUBLE = Set.of(408, 429, 500, 502, 503, 504);
    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?OAI-PMH[\\s>]");
    private static final long LARGEST_RESPONSE = 1L << 30;

    /**
     * @param firstPause doubles with each try, unless the repository names its own with {@code Retry-After}
     * @param timeLimit for one whole response
     */
    record Patience(int tries, Duration firstPause, Duration longestPause, Duration timeLimit) {
        static final Patience USUAL =
                new Patience(5, Duration.ofSeconds(1), Duration.ofMinutes(10), Duration.ofMinutes(3));
    }

    private final String baseUrl;
    private final @Nullable String contact;
    private final Patience patience;
    private final Path saved = Scratch.file("harvest-", ".xml");
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .connectTimeout(Duration.ofSeconds(20))
            .build();

    OaiClient(String baseUrl, @Nullable String contact, Patience patience) throws IOException {
        this.baseUrl = baseUrl;
        this.contact = contact;
        this.patience = patience;
    }

    /** The response, at its root. It must be closed before the next request. */
    Xml ask(String arguments, String name) throws IOException {
        return ask(arguments, Bilingual.same(name));
    }

    Xml ask(String arguments, Bilingual place) throws IOException {
        var request = HttpRequest.newBuilder(URI.create(baseUrl + (baseUrl.contains("?") ? "&" : "?") + arguments))
                .header("Accept-Encoding", "gzip")
                .header("User-Agent", "Baoku (OAI-PMH harvester)");
        if (contact != null && contact.matches("\\p{Graph}+")) {
            request.header("From", contact);
        }
        try {
            saveWithRetries(request.build(), place);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw Refusal.because(stopped, "source.harvestStopped", place);
        }
        var file = new SourceFile(saved, place.en());
        if (!ROOT.matcher(TextFile.startInAscii(file)).find()) {
            throw Refusal.of("source.notOai", place);
        }
        return Xml.open(file, null);
    }

    private void saveWithRetries(HttpRequest request, Bilingual place) throws InterruptedException {
        for (int tried = 1; ; tried++) {
            Duration pause = patience.firstPause().multipliedBy(1L << (tried - 1));
            Bilingual trouble;
            try {
                var response = save(request, place);
                if (response.statusCode() == 200) {
                    return;
                }
                trouble = Texts.both("source.httpStatus", response.statusCode());
                if (!PASSING_TROUBLE.contains(response.statusCode())) {
                    throw Refusal.of("source.checkBaseUrl", place, trouble);
                }
                pause = response.headers()
                        .firstValue("Retry-After")
                        .flatMap(OaiClient::askedPause)
                        .orElse(pause);
            } catch (IOException failure) {
                trouble = failure instanceof ConnectException
                        ? Texts.both("source.noConnection")
                        : Texts.both(
                                "source.connectionFailed",
                                failure instanceof HttpTimeoutException
                                        ? Texts.both("source.timedOut")
                                        : failure.getMessage());
            }
            if (tried == patience.tries()) {
                throw Refusal.of("source.triesFailed", place, trouble, tried);
            }
            if (pause.compareTo(patience.longestPause()) > 0) {
                throw Refusal.of("source.asksForWait", place, pause.toMinutes());
            }
            Thread.sleep(pause);
        }
    }

    private HttpResponse<Path> save(HttpRequest request, Bilingual place) throws IOException, InterruptedException {
        Files.write(saved, new byte[0]);
        var deadline = Instant.now().plus(patience.timeLimit());
        var pending = http.sendAsync(request, HttpResponse.BodyHandlers.ofFile(saved));
        try {
            while (true) {
                try {
                    return pending.get(200, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillComing) {
                    refusePastLimits(deadline, place);
                }
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException failure ? failure : new IOException(failed.getCause());
        } finally {
            pending.cancel(true);
        }
    }

    private void refusePastLimits(Instant deadline, Bilingual place) throws IOException {
        if (Files.size(saved) > LARGEST_RESPONSE) {
            throw Refusal.of("source.responseTooLarge", place);
        }
        if (Instant.now().isAfter(deadline)) {
            throw new HttpTimeoutException("no whole answer in time");
        }
    }

    /** RFC 9110, section 10.2.3: a number of seconds, or a date. */
    private static Optional<Duration> askedPause(String retryAfter) {
        if (retryAfter.matches("\\d{1,12}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(retryAfter)));
        }
        try {
            var then = ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return Optional.of(Duration.between(Instant.now(), then)).filter(Duration::isPositive);
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        http.shutdownNow();
        Files.deleteIfExists(saved);
    }
}
