package org.baoku.source.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.baoku.model.Internal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/**
 * What a repository says of itself.
 *
 * @param sets their names by their specs, as far as its first pages list them
 * @param askedSet the one that its URL named, if any
 */
@Internal
public record Repository(
        String baseUrl,
        String name,
        Map<String, String> sets,
        @Nullable String askedSet) {
    /** Someone is waiting for the answer. */
    private static final OaiClient.Patience BRIEF =
            new OaiClient.Patience(2, Duration.ofMillis(500), Duration.ofSeconds(5), Duration.ofSeconds(20));

    private static final int MOST_PAGES = 50;

    public static Repository at(String url, @Nullable String contact) {
        Harvest harvest = Harvest.of(url, null, null, contact);
        String baseUrl = harvest.baseUrl();
        try (var client = new OaiClient(baseUrl, contact, BRIEF)) {
            String name;
            try (Xml xml = client.ask("verb=Identify", baseUrl)) {
                name = xml.nextChildNamed("Identify") && xml.nextChildNamed("repositoryName")
                        ? xml.text().strip()
                        : "";
            }
            var sets = new LinkedHashMap<String, String>();
            if (harvest.set() != null) {
                sets.put(harvest.set(), harvest.set());
            }
            String request = "verb=ListSets";
            for (int page = 0; page < MOST_PAGES && !request.isEmpty(); page++) {
                try (Xml xml = client.ask(request, baseUrl)) {
                    String token = xml.nextChildNamed("ListSets") ? readSets(xml, sets) : "";
                    request = token.isEmpty()
                            ? ""
                            : "verb=ListSets&resumptionToken="
                                    + URLEncoder.encode(token, UTF_8).replace("+", "%20");
                }
            }
            return new Repository(baseUrl, name, sets, harvest.set());
        } catch (IOException failure) {
            throw SourceFile.unreadable(baseUrl, failure);
        }
    }

    /** Returns the token of the next page, or empty text. */
    private static String readSets(Xml xml, Map<String, String> sets) {
        String token = "";
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "set" -> readSet(xml, sets);
                case "resumptionToken" -> token = xml.text().strip();
                default -> xml.skip();
            }
        }
        return token;
    }

    private static void readSet(Xml xml, Map<String, String> sets) {
        String spec = "";
        String name = "";
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "setSpec" -> spec = xml.text().strip();
                case "setName" -> name = xml.text().strip();
                default -> xml.skip();
            }
        }
        if (!spec.isEmpty()) {
            sets.put(spec, name.isEmpty() ? spec : name);
        }
    }
}
