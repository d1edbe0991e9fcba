package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.testing.Client;

/** A form of a page, holding what a browser would send for it. */
final class PageForm {
    private static final String BOUNDARY = "fictional-boundary";

    private final Staff staff;
    private final String action;
    private final boolean multipart;
    private final Map<String, List<String>> fields = new LinkedHashMap<>();
    private final List<BodyPublisher> files = new ArrayList<>();

    PageForm(Staff staff, String html, String actionStart) {
        MatchResult form = all("<form([^>]*method=\"post\"[^>]*)>(.*?)</form>", html)
                .filter(it -> attribute(it.group(1), "action").startsWith(actionStart))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No form for " + actionStart + " in " + html));
        this.staff = staff;
        this.action = attribute(form.group(1), "action");
        this.multipart = form.group(1).contains("multipart");
        all("<input([^>]*)>|<textarea([^>]*)>(.*?)</textarea>|<select([^>]*)>(.*?)</select>", form.group(2))
                .forEach(this::read);
    }

    private void read(MatchResult control) {
        if (control.group(2) != null) {
            add(control.group(2), unescape(control.group(3)).replace("\n", "\r\n"));
        } else if (control.group(4) != null) {
            List<String> options = all("<option([^>]*)>", control.group(5))
                    .map(it -> it.group(1))
                    .toList();
            add(
                    control.group(4),
                    attribute(
                            options.stream()
                                    .filter(it -> it.endsWith(" selected"))
                                    .findFirst()
                                    .orElse(options.getFirst()),
                            "value"));
        } else if (!attribute(control.group(1), "type").matches("file|radio")
                || control.group(1).endsWith(" checked")) {
            add(control.group(1), attribute(control.group(1), "value").replace("\n", ""));
        }
    }

    private void add(String tag, String value) {
        fields.computeIfAbsent(attribute(tag, "name"), name -> new ArrayList<>())
                .add(value);
    }

    List<String> values(String name) {
        assertThat(fields).containsKey(name);
        return fields.getOrDefault(name, List.of());
    }

    /** Types into a field that the form must have. */
    PageForm set(String name, String... values) {
        assertThat(fields).containsKey(name);
        fields.put(name, List.of(values));
        return this;
    }

    PageForm file(String name, String fileName, byte[] content) {
        return file(name, fileName, BodyPublishers.ofByteArray(content));
    }

    PageForm file(String name, String fileName, BodyPublisher content) {
        files.addAll(List.of(
                BodyPublishers.ofString(head(name) + "; filename=\"" + fileName + "\"\r\n\r\n"),
                content,
                BodyPublishers.ofString("\r\n")));
        return this;
    }

    HttpResponse<String> press(String button) {
        fields.put("action", List.of(button));
        return send();
    }

    HttpResponse<String> send() {
        Stream<Map.Entry<String, String>> pairs = fields.entrySet().stream()
                .flatMap(field -> field.getValue().stream().map(value -> Map.entry(field.getKey(), value)));
        if (!multipart) {
            return staff.post(
                    action,
                    pairs.map(pair -> Client.encode(pair.getKey()) + "=" + Client.encode(pair.getValue()))
                            .collect(Collectors.joining("&")));
        }
        var parts = new ArrayList<>(files);
        parts.addFirst(
                BodyPublishers.ofString(pairs.map(pair -> head(pair.getKey()) + "\r\n\r\n" + pair.getValue() + "\r\n")
                        .collect(Collectors.joining())));
        parts.add(BodyPublishers.ofString("--" + BOUNDARY + "--\r\n"));
        return staff.send(staff.request(
                action,
                "multipart/form-data; boundary=" + BOUNDARY,
                BodyPublishers.concat(parts.toArray(BodyPublisher[]::new))));
    }

    /** This form as it comes back in an answer of some status. */
    PageForm back(int status, HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        return new PageForm(staff, answer.body(), action.replaceFirst("(?<=\\?).*", ""));
    }

    private static String head(String name) {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"";
    }

    private static Stream<MatchResult> all(String pattern, String html) {
        // An attribute's value may hold ">", which must not be taken for the end of its tag.
        String tags = pattern.replace("([^>]*)>", "((?:[^>\"]++|\"[^\"]*+\")*+)>");
        return Pattern.compile(tags, Pattern.DOTALL).matcher(html).results();
    }

    private static String attribute(String tag, String name) {
        return all(" " + name + "=\"([^\"]*)\"", tag)
                .findFirst()
                .map(it -> unescape(it.group(1)))
                .orElse("");
    }

    private static String unescape(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }
}
