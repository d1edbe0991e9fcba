package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.regex.Pattern;
import org.baoku.testing.Client;

/** A page, or a stretch of one, as it came over the wire. */
record Html(String source) {
    private static final Pattern LINK = Pattern.compile("(?:href|src|action)=\"([^\"]*)\"");

    static Html of(Client site, String path) {
        return new Html(site.body(path, "Accept", "text/html"));
    }

    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    /** From a mark to the next end after it. */
    Html between(String mark, String end) {
        assertThat(source).contains(mark);
        int start = source.indexOf(mark);
        return new Html(source.substring(start, source.indexOf(end, start)));
    }

    Html main() {
        return between("<main", "</main>");
    }

    Html section(String title) {
        return between("<h2 class=\"rule\">" + title, "</section>");
    }

    /** What a reader sees, with each run of white space as one space. */
    String text() {
        return unescape(source.replaceAll("<[^>]*>", ""))
                .replaceAll("\\s+", " ")
                .strip();
    }

    List<String> links() {
        return LINK.matcher(source)
                .results()
                .map(link -> unescape(link.group(1)))
                .toList();
    }

    /** The records' pages that it links to, less the search that a link from a result carries. */
    List<String> records() {
        return links().stream()
                .map(link -> link.replaceFirst("\\?(q=.*|(.*&)?result=\\d+)$", ""))
                .filter(link -> link.matches("/records/[^?]*"))
                .toList();
    }

    long total() {
        return Long.parseLong(between("<h2 id=\"total\">", "</h2>").text().replaceAll("\\D", ""));
    }

    JsonNode jsonLd() {
        return json(between("<script type=\"application/ld+json\">", "</script>")
                .source
                .replaceFirst("<[^>]*>", ""));
    }

    private static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }
}
