package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.baoku.testing.Client;

/** Follows a site's own links, and fails at the first that is broken. */
final class Crawl {
    private static final Pattern VALUES = Pattern.compile("=[^&]*");

    private Crawl() {}

    /**
     * Filters combine without end, so of the links with a query it follows one for each kind of page and set of
     * parameters, and only those with one parameter or two.
     *
     * @return the pages, by the links that led to them
     */
    static Map<String, Html> from(Client site, String home) {
        var pages = new LinkedHashMap<String, Html>();
        var seen = new HashSet<>(List.of(home));
        var waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            var response = site.get(path, "Accept", "text/html, */*;q=0.5");
            assertThat(response.statusCode()).as(path).isIn(200, 301, 303);
            List<String> links = response.headers().allValues("Location");
            if (Client.header(response, "Content-Type").startsWith("text/html")) {
                var page = new Html(response.body());
                pages.put(path, page);
                links = page.links();
            }
            for (String link : links) {
                String target = (link.startsWith("?") ? path.split("\\?", 2)[0] + link : link).split("#", 2)[0];
                if (target.startsWith("/")
                        && !target.endsWith("/admin")
                        && target.split("&", -1).length <= 2
                        && seen.add(kindOf(target))) {
                    assertThat(target).as("a link on %s", path).startsWith(home.replaceFirst("/$", ""));
                    waiting.add(target);
                }
            }
        }
        return pages;
    }

    private static String kindOf(String link) {
        String[] parts = link.split("\\?", 2);
        if (parts.length == 1 || !parts[0].matches(".*/(records|catalog|names|dates|paths|search|collections)\\b.*")) {
            return link;
        }
        String query = parts[1].startsWith("format=")
                ? parts[1]
                : VALUES.matcher(parts[1]).replaceAll("");
        return parts[0].replaceFirst("(/(?:names|dates|paths|(?:records|catalog)/[^/]+))/.*", "$1") + "?" + query;
    }
}
