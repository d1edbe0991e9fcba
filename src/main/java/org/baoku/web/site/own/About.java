package org.baoku.web.site.own;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.web.http.HttpError;
import org.baoku.web.site.page.Page;
import org.jspecify.annotations.Nullable;

/** The About page: plain text, in which a blank line parts paragraphs and only web and e-mail addresses are links. */
@Internal
public record About(List<List<Run>> paragraphs) {
    public static final String PATH = "/about";

    public record Run(String text, @Nullable String href) {}

    /** Chinese puts no space after an address, so a bare one ends with its last ASCII character that is no punctuation. */
    private static final Pattern LINK =
            Pattern.compile("\\[(?<label>[^\\[\\]\\n]{1,200})]\\((?<target>(?:https?://|mailto:)[^\\s()]++)\\)"
                    + "|(?<web>https?://[\\w\\-.~:/?#@!$&*+,;=%]*[\\w/=#-])"
                    + "|(?<![\\w.+-])(?<mail>[\\w.+-]++@[\\w-]++(?:\\.[\\w-]++)++)");

    public static void show(Page page) {
        String text = page.archive().settings().appearance().about();
        if (text.isEmpty()) {
            throw HttpError.notFound(page.text("settings.noAbout"));
        }
        page.send("frame/about", of(text));
    }

    static About of(String text) {
        return new About(Pattern.compile("\\n[\\h\\n]*\\n")
                .splitAsStream(text)
                .map(About::runs)
                .toList());
    }

    private static List<Run> runs(String paragraph) {
        var runs = new ArrayList<Run>();
        int end = 0;
        for (Matcher link = LINK.matcher(paragraph); link.find(); end = link.end()) {
            runs.add(new Run(paragraph.substring(end, link.start()), null));
            runs.add(
                    link.group("label") != null
                            ? new Run(link.group("label"), link.group("target"))
                            : new Run(
                                    link.group(), link.group("web") != null ? link.group() : "mailto:" + link.group()));
        }
        runs.add(new Run(paragraph.substring(end), null));
        return runs;
    }
}
